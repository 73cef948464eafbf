/*
 * Where the strings and structs that C gets back live. A pool is freed whole, when its last holder lets go.
 * Equal values are stored once, so a pool that lasts as long as its object grows only with new values.
 */
#ifndef BRIDGE_POOL_H
#define BRIDGE_POOL_H

#include "wire.h"

struct Type;
typedef struct Pool Pool;

Pool *pool_new(void);
Pool *pool_hold(Pool *pool);
void pool_drop(Pool *pool);

/* The one that lasts as long as the process. Only this may be used by several threads at once. */
Pool *pool_of_process(void);

/* How the values of one type are made from their bytes on the wire, and freed. */
typedef struct {
  size_t (*size)(const struct Type *type);
  void (*fill)(Reader *frame, const struct Type *type, void *value);
  void (*release)(const struct Type *type, void *value);
} ValueMaker;

/* The value of that type with those bytes, in the reader's pool. They follow it, and end in a zero of any width. */
void *pool_intern(Reader *in, const ValueMaker *maker, const struct Type *type, const void *bytes, size_t size);

#endif
