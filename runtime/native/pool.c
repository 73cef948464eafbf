#include "pool.h"

enum { FIRST_BUCKETS = 16, WIDEST_TERMINATOR = 4 };

/* A value, then the bytes that it was read from, by which it is found again. A string is both at once. */
typedef struct Item {
  struct Item *next;
  const Shape *shape;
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
      if (item->shape && item->shape->release) item->shape->release(item->value);
      free(item);
    }
  }
  free(pool->buckets);
  free(pool);
}

static uint8_t *wire_bytes(Item *item) { return (uint8_t *)item->value + (item->shape ? item->shape->size : 0); }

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

void *take_value(Reader *in, const Shape *shape) {
  Pool *pool = in->pool;
  Reader frame = take_frame(in);
  if (pool && pool->count >= pool->bucket_count) grow(pool);
  if (in->spoiled || !pool || !pool->buckets) return spoil(in);

  size_t size = (size_t)(frame.end - frame.at);
  uint32_t hash = hash_bytes(frame.at, size, 0);
  for (Item *item = pool->buckets[hash % pool->bucket_count]; item; item = item->next) {
    if (item->hash == hash && item->shape == shape && item->wire_size == size && memcmp(wire_bytes(item), frame.at, size) == 0) return item->value;
  }
  Item *item = calloc(1, sizeof *item + (shape ? shape->size : 0) + size + WIDEST_TERMINATOR);
  if (!item) return spoil(in);
  item->shape = shape;
  item->hash = hash;
  item->wire_size = (uint32_t)size;
  memcpy(wire_bytes(item), frame.at, size);
  if (shape) shape->fill(&frame, item->value);
  if (frame.spoiled) {
    if (shape && shape->release) shape->release(item->value);
    free(item);
    return spoil(in);
  }
  link_item(pool->buckets, pool->bucket_count, item);
  pool->count++;
  return item->value;
}
