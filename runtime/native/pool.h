/*
 * Where the strings and structs that C gets back live. A pool is freed whole, when its last holder lets go.
 * Equal values are stored once, so a pool that lasts as long as its object grows only with new values.
 */
#ifndef BRIDGE_POOL_H
#define BRIDGE_POOL_H

#include "value.h"

typedef struct Pool Pool;

Pool *pool_new(void);
Pool *pool_hold(Pool *pool);
void pool_drop(Pool *pool);

/* The next value that has a frame on the wire, in the reader's pool. A string ends in a zero of any width. */
void *take_value(Reader *in, const Type *type);

static inline const char *take_string(Reader *in) { return take_value(in, &TYPE_STRING); }

/* A copy of those bytes, in the reader's pool. */
const void *pool_keep(Reader *in, const void *bytes, size_t size);

#endif
