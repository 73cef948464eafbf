/*
 * The short values for which an object's "contains" is known to be true. A value is its own key, so an answer takes
 * one line of the processor's cache, and no call is put together for it. The table fills from the host's answers, and
 * from the method in the role "known values". Like the memo, it is dropped when anything mutates.
 */
#ifndef BRIDGE_KNOWN_H
#define BRIDGE_KNOWN_H

#include "connection.h"
#include "object.h"

enum { KNOWN_LONGEST = 15 };

/* The last byte is the value's size, so no key is all zeros. */
typedef struct KnownKey {
  uint64_t low, high;
} KnownKey;

/* It reads only the value's own bytes, in two loads that may overlap. */
static inline KnownKey known_key(const uint8_t *bytes, size_t size) {
  uint64_t first = 0, last = 0;
  if (size >= 8) {
    memcpy(&first, bytes, 8);
    memcpy(&last, bytes + size - 8, 8);
    /* The first byte of `last` is in `first` too. */
    last = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? last >> 8 : last << 8 >> 8;
  } else if (size >= 4) {
    uint32_t halves[2];
    memcpy(&halves[0], bytes, 4);
    memcpy(&halves[1], bytes + size - 4, 4);
    first = halves[0] | (uint64_t)halves[1] << 32;
  } else first = bytes[0] | (uint32_t)bytes[size / 2] << 8 | (uint32_t)bytes[size - 1] << 16;
  return (KnownKey){first, last | (uint64_t)size << 56};
}

/* The key's place, or the free one where it belongs. */
static inline KnownKey *known_find(const Known *known, KnownKey key) {
  uint64_t folded = key.low ^ key.high * 0x2545f4914f6cdd1d;
  for (uint32_t at = (uint32_t)((folded ^ folded >> 32) * 0x9e3779b97f4a7c15 >> 32);; at++) {
    KnownKey *place = &known->keys[at & known->mask];
    if (((place->low ^ key.low) | (place->high ^ key.high)) == 0 || place->high == 0) return place;
  }
}

/* A call that would clear an error is left to the usual way. */
static inline bool known_has(const void *pointer, const char *value, int size) {
  Object *object = (Object *)pointer;
  if (!object || !value) return false;
  Known *known = &object->known;
  uint64_t generation = current_generation();
  if (known->generation != generation) {
    free(known->keys);
    *known = (Known){.generation = generation};
  }
  if (!known->keys || object->error.info || (thread_object_if_any && thread_object_if_any->error.info)) return false;
  size_t length = size < 0 ? strlen(value) : (size_t)size;
  return length - 1 < KNOWN_LONGEST && known_find(known, known_key((const uint8_t *)value, length))->high != 0;
}

/* After known_has() was false and the call true. `source` is the operation that gives the known values. */
void known_add(const void *object, const char *value, int size, uint32_t source);

#endif
