/*
 * Where the strings and structs that C gets back live. A pool is freed whole, when its last holder lets go.
 * Equal values are stored once, so a pool that lasts as long as its object grows only with new values.
 */
#ifndef BRIDGE_POOL_H
#define BRIDGE_POOL_H

#include "wire.h"

typedef struct Pool Pool;

/* How to read a struct from the wire, and free what it points to outside the pool. */
typedef struct {
  size_t size;
  void (*fill)(Reader *in, void *value);
  void (*release)(void *value);
} Shape;

Pool *pool_new(void);
Pool *pool_hold(Pool *pool);
void pool_drop(Pool *pool);

/* The next struct, in the reader's pool. With no shape, the next string, ended by a zero of any width. */
void *take_value(Reader *in, const Shape *shape);

static inline const char *take_string(Reader *in) { return take_value(in, NULL); }

#endif
