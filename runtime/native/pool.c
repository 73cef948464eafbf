#include "pool.h"

enum { FIRST_BUCKETS = 16, WIDEST_TERMINATOR = 4 };

/* A value, then the bytes that it was read from, by which it is found again. A string is both at once. */
typedef struct Item {
  struct Item *next;
  const Type *type;
  uint32_t hash, wire_size;
  max_align_t value[];
} Item;

struct Pool {
  size_t holders, count, bucket_count;
  Item **buckets;
};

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
      value_release(item->type, item->value);
      free(item);
    }
  }
  free(pool->buckets);
  free(pool);
}

static uint8_t *wire_bytes(Item *item) { return (uint8_t *)item->value + value_size(item->type); }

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

static void *intern(Reader *in, const Type *type, const void *bytes, size_t size) {
  Pool *pool = in->pool;
  if (pool && pool->count >= pool->bucket_count) grow(pool);
  if (in->spoiled || !pool || !pool->buckets) return spoil(in);

  uint32_t hash = hash_bytes(bytes, size, 0);
  for (Item *item = pool->buckets[hash % pool->bucket_count]; item; item = item->next) {
    if (item->hash == hash && item->type == type && item->wire_size == size && memcmp(wire_bytes(item), bytes, size) == 0) return item->value;
  }
  Item *item = calloc(1, sizeof *item + value_size(type) + size + WIDEST_TERMINATOR);
  if (!item) return spoil(in);
  item->type = type;
  item->hash = hash;
  item->wire_size = (uint32_t)size;
  const uint8_t *copy = memcpy(wire_bytes(item), bytes, size);
  Reader frame = {copy, copy + size, pool, in->call, false};
  value_fill(&frame, type, item->value);
  if (frame.spoiled) {
    value_release(type, item->value);
    free(item);
    return spoil(in);
  }
  link_item(pool->buckets, pool->bucket_count, item);
  pool->count++;
  return item->value;
}

void *take_value(Reader *in, const Type *type) {
  Reader frame = take_frame(in);
  return intern(in, type, frame.at, (size_t)(frame.end - frame.at));
}

const void *pool_keep(Reader *in, const void *bytes, size_t size) { return intern(in, &TYPE_STRING, bytes, size); }
