/* How a list or an enumeration is kept on this side. view.h has what C does with one. */
#ifndef BRIDGE_LIST_H
#define BRIDGE_LIST_H

#include "pool.h"

typedef struct List {
  const void **items;
  size_t count, position;
  /* Where the items live. Only a list that the caller owns holds its pool. */
  Pool *pool;
  bool holds_pool;
  /* For a live list: the call that gives its items, and the generation in which it last did. */
  struct Object *source;
  uint32_t operation;
  const struct Type *item_type;
  uint64_t generation;
} List;

/* Empties it. */
void list_release(void *list);

/* NULL is fine. */
void list_delete(void *list);

#endif
