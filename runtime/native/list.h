/*
 * Lists and enumerations. They come over the wire whole and are read on this side, so going through one
 * costs no further calls, and it outlives a fork or the host. Every function here accepts NULL.
 */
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
  const Type *item_type;
  uint64_t generation;
} List;

/* For a list that lives in a pool. */
void list_fill(Reader *in, void *list, const Type *item_type);
void list_release(void *list);

/* The next list, for the caller to delete. */
void *take_owned_list(Reader *in, const Type *item_type);

/* The list that a method without parameters gives, fetched whenever it is read after a change. */
void *live_list(void *source, uint32_t operation, const Type *item_type);

unsigned int list_size(const void *list);
int list_at_end(const void *list);
const void *list_next(void *list);
/* A new enumeration: from the start, or from where this one is. */
void *list_elements(const void *list);
void *list_clone(const void *list);
void list_assign(void *list, const void *other);
void list_delete(void *list);

#endif
