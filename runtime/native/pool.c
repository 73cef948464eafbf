#include "pool.h"

#include "lock.h"

enum { FIRST_BUCKETS = 16, WIDEST_TERMINATOR = 4 };

/* A value, then the bytes that it was read from, by which it is found again. A string is both at once. */
typedef struct Item {
  struct Item *next;
  const ValueMaker *maker;
  const struct Type *type;
  uint32_t hash, wire_size;
  max_align_t value[];
} Item;

struct Pool {
  size_t holders, count, bucket_count;
  Item **buckets;
};

static Pool process_pool = {.holders = 1};

Pool *pool_of_process(void) { return &process_pool; }

Pool *pool_new(void) {
  Pool *pool = calloc(1, sizeof *pool);
  return pool_hold(pool);
}

Pool *pool_hold(Pool *pool) {
  if (pool) __atomic_add_fetch(&pool->holders, 1, __ATOMIC_RELAXED);
  return pool;
}

void pool_drop(Pool *pool) {
  if (!pool || __atomic_sub_fetch(&pool->holders, 1, __ATOMIC_ACQ_REL) > 0) return;
  for (size_t bucket = 0; bucket < pool->bucket_count; bucket++) {
    for (Item *item = pool->buckets[bucket], *next; item; item = next) {
      next = item->next;
      item->maker->release(item->type, item->value);
      free(item);
    }
  }
  free(pool->buckets);
  free(pool);
}

static void link_item(Item **buckets, size_t bucket_count, Item *item) {
  Item **bucket = &buckets[item->hash % bucket_count];
  item->next = *bucket;
  *bucket = item;
}

/* Without memory for more buckets it just gets slower. */
static void grow(Pool *pool) {
  size_t count = pool->bucket_count ? 4 * pool->bucket_count : FIRST_BUCKETS;
  Item **buckets = calloc(count, sizeof *buckets);
  if (!buckets) return;
  for (size_t bucket = 0; bucket < pool->bucket_count; bucket++) {
    for (Item *item = pool->buckets[bucket], *next; item; item = next) {
      next = item->next;
      link_item(buckets, count, item);
    }
  }
  free(pool->buckets);
  pool->buckets = buckets;
  pool->bucket_count = count;
}

static void *spoil(Reader *in) {
  in->spoiled = true;
  return NULL;
}

static void *find(Pool *pool, const struct Type *type, size_t value_size, const void *bytes, size_t size, uint32_t hash) {
  for (Item *item = pool->buckets ? pool->buckets[hash % pool->bucket_count] : NULL; item; item = item->next) {
    if (item->hash == hash && item->type == type && item->wire_size == size && memcmp((uint8_t *)item->value + value_size, bytes, size) == 0) return item->value;
  }
  return NULL;
}

static bool add(Pool *pool, Item *item) {
  if (pool->count >= pool->bucket_count) grow(pool);
  if (!pool->buckets) return false;
  link_item(pool->buckets, pool->bucket_count, item);
  pool->count++;
  return true;
}

/* Filling a value may call the library, so it is done without the lock. Two threads may then each add the same one. */
void *pool_intern(Reader *in, const ValueMaker *maker, const struct Type *type, const void *bytes, size_t size) {
  Pool *pool = in->pool;
  if (in->spoiled || !pool) return spoil(in);
  bool is_shared = pool == &process_pool;
  size_t value_size = maker->size(type);
  uint32_t hash = hash_bytes(bytes, size, 0);
  if (is_shared) lock_enter();
  void *known = find(pool, type, value_size, bytes, size, hash);
  if (is_shared) lock_leave();
  if (known) return known;

  Item *item = calloc(1, sizeof *item + value_size + size + WIDEST_TERMINATOR);
  if (!item) return spoil(in);
  *item = (Item){.maker = maker, .type = type, .hash = hash, .wire_size = (uint32_t)size};
  const uint8_t *copy = memcpy((uint8_t *)item->value + value_size, bytes, size);
  Reader frame = {copy, copy + size, pool, in->call, false};
  maker->fill(&frame, type, item->value);
  if (is_shared) lock_enter();
  bool is_added = !frame.spoiled && add(pool, item);
  if (is_shared) lock_leave();
  if (is_added) return item->value;
  maker->release(type, item->value);
  free(item);
  return spoil(in);
}
