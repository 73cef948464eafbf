/*
 * The objects that the caller implements and the engine calls. One is let go of when the journal no longer needs it,
 * since only then can no object of the engine's still have it. The caller has the lock.
 */
#ifndef BRIDGE_IMPLEMENTATION_H
#define BRIDGE_IMPLEMENTATION_H

#include "lock.h"
#include "wire.h"

struct Call;
struct Request;
typedef struct Callback Callback;

/* Runs the method `call->operation`. `table` is a copy of the functions that the caller gave. */
typedef void Dispatch(const void *table, void *data, struct Call *call);

typedef struct {
  const char *interface;
  uint8_t form;
  Dispatch *dispatch;
  const void *table;
  size_t table_size;
  void *data;
  /* Two implementations with the same functions and the same key are one object to the engine. */
  uint64_t key;
  void (*release)(void *data);
} Implementation;

/* Takes the request that ends a callback, which lasts only until this returns. */
typedef void CallbackAnswer(void *dialogue, const struct Request *result);

/* Runs one method without the lock, and gives its result to `answer`. */
typedef void CallbackRunner(const Implementation *implementation, uint32_t operation, Reader arguments, CallbackAnswer *answer, void *dialogue);

/* An implementation that has been enrolled. */
struct Callback {
  /* First, so that a pointer to it is one to the callback. */
  Deferred retirement;
  Callback *next, **previous;
  Implementation implementation;
  CallbackRunner *run;
  /* With the key, it names the implementation to the host. */
  uint64_t number;
  max_align_t table[];
};

/* NULL if there is no memory. */
Callback *callback_enrol(const Implementation *implementation, CallbackRunner *run);

/* NULL if it has been retired. */
const Callback *callback_named(uint64_t number, uint64_t key);

/* Nothing can call it any more. Its `release` runs when this thread has left the library. */
void callback_retire(Callback *callback);

bool callbacks_exist(void);

#endif
