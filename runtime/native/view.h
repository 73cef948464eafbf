/*
 * What C does with a list or an enumeration. It comes over the wire whole and is read on this side, so going through one
 * costs no further calls, and it outlives a fork or the host. Every function here accepts NULL.
 */
#ifndef BRIDGE_VIEW_H
#define BRIDGE_VIEW_H

#include "value.h"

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

#endif
