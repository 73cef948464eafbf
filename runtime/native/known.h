/*
 * The answers to an object's "contains" that its method in the role "known values" has given ahead of the calls. They
 * take no message, and no call is put together for them. Like the memo, they are dropped when anything mutates.
 *
 * The table is as runtime/value-set.ts lays it out: a byte for each ASCII character that says whether it is of the
 * alphabet, and then the sets.
 */
#ifndef BRIDGE_KNOWN_H
#define BRIDGE_KNOWN_H

#include "object.h"

enum { KNOWN_ASCII = 0x80, KNOWN_HEADER = 2, KNOWN_ENDS = 0x100, KNOWN_BASE_SHIFT = 9, KNOWN_NOTHING = -1 };

static inline bool known_set_has(const uint32_t *set, const uint8_t *value, size_t size) {
  uint32_t edge = set[1];
  for (size_t at = 0; at < size; at++) {
    edge = set[KNOWN_HEADER + (edge >> KNOWN_BASE_SHIFT) + value[at] % KNOWN_ASCII];
    if ((uint8_t)edge != value[at]) return false;
  }
  return edge & KNOWN_ENDS;
}

/* Drops the table if anything has mutated since it was fetched. */
static inline void known_refresh(Known *known) {
  uint64_t generation = current_generation();
  if (known->generation == generation) return;
  free(known->table);
  *known = (Known){.generation = generation};
}

/* 1, 0, or KNOWN_NOTHING. */
static inline int known_look_up(const Known *known, const uint8_t *value, size_t length) {
  const uint8_t *alphabet = (const uint8_t *)known->table;
  for (const uint32_t *set = known->table + KNOWN_ASCII / sizeof *set; set < known->end; set += set[0]) {
    if (known_set_has(set, value, length)) return 1;
  }
  for (size_t at = 0; at < length; at++) {
    if (value[at] >= KNOWN_ASCII || !alphabet[value[at]]) return KNOWN_NOTHING;
  }
  return length > 0 ? 0 : KNOWN_NOTHING;
}

/* For C, whose objects have one thread at a time. A call that would clear an error is left to the usual way. */
static inline int known_answer(const void *pointer, const char *text, int size) {
  Object *object = (Object *)pointer;
  if (!object || !text) return KNOWN_NOTHING;
  known_refresh(&object->known);
  if (!object->known.table || object->error.info || (thread_object_if_any && thread_object_if_any->error.info)) return KNOWN_NOTHING;
  return known_look_up(&object->known, (const uint8_t *)text, size < 0 ? strlen(text) : (size_t)size);
}

/* After a call that known_answer() could not spare has succeeded. `source` is the operation that gives the table. */
void known_count_call(const void *object, uint32_t source);

/* Both of those for the bridge, whose objects may be shared. `arguments` has the value. */
int known_shared_answer(Object *object, uint32_t source, Reader arguments);

#endif
