#include "implementation.h"

enum { BUCKETS = 1021 };

static Callback *buckets[BUCKETS];
static size_t count;
static uint64_t last_number;

static Callback **bucket_of(uint64_t key) { return &buckets[key % BUCKETS]; }

static bool is_same(const Implementation *a, const Implementation *b) {
  return a->key == b->key && a->dispatch == b->dispatch && strcmp(a->interface, b->interface) == 0 && memcmp(a->table, b->table, a->table_size) == 0;
}

Callback *callback_enrol(const Implementation *given, CallbackRunner *run) {
  size_t name_size = strlen(given->interface) + 1;
  Callback *callback = malloc(sizeof *callback + given->table_size + name_size);
  if (!callback) return NULL;
  Callback **bucket = bucket_of(given->key), *twin = *bucket;
  while (twin && !is_same(&twin->implementation, given)) twin = twin->next;
  *callback = (Callback){.next = *bucket, .previous = bucket, .implementation = *given, .run = run, .number = twin ? twin->number : ++last_number};
  callback->implementation.table = memcpy(callback->table, given->table, given->table_size);
  callback->implementation.interface = memcpy((char *)callback->table + given->table_size, given->interface, name_size);
  if (*bucket) (*bucket)->previous = &callback->next;
  count++;
  return *bucket = callback;
}

/* Of twins it gives the oldest: another thread may be about to give up one that it has only just enrolled. */
const Callback *callback_named(uint64_t number, uint64_t key) {
  const Callback *oldest = NULL;
  for (const Callback *callback = *bucket_of(key); callback; callback = callback->next) {
    if (callback->number == number) oldest = callback;
  }
  return oldest;
}

static void release(Deferred *retirement) {
  Callback *callback = (Callback *)retirement;
  if (callback->implementation.release) callback->implementation.release(callback->implementation.data);
  free(callback);
}

void callback_retire(Callback *callback) {
  if ((*callback->previous = callback->next)) callback->next->previous = callback->previous;
  count--;
  callback->retirement.run = release;
  lock_defer(&callback->retirement);
}

bool callbacks_exist(void) { return count > 0; }
