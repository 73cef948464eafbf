/*
 * Objects that the caller implements and the engine calls. An implementation is let go of when the journal no
 * longer needs it, since only then can no object of the engine's still have it.
 */
#ifndef BRIDGE_CALLBACK_H
#define BRIDGE_CALLBACK_H

#include "wire.h"

struct Call;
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

/* An object for the caller to delete, or NULL. Either way, `release` is called once in the end. */
void *callback_implement(const Implementation *implementation);

/* For a dispatcher: whether its arguments were read and the function `exists`, and then whether it succeeded. */
bool callback_may_run(struct Call *call, bool exists);
bool callback_succeeded(const struct Call *call);

/* Makes this thread's running callback fail, with the library's error `info`. */
void callback_fail(const void *info, const char *message);

/* The rest are for the connection, which holds its lock. */

/* Runs the callback that `message` asks for. `call` is then the request that returns, until callback_end(). */
void callback_run(struct Call *call, const Buffer *message);
void callback_end(struct Call *call);

bool callbacks_exist(void);

/* Nothing can call it any more. Its `release` is the caller's code, so it waits until the lock is let go of. */
void callback_retire(Callback *callback);
Callback *callbacks_retired(void);
void callbacks_release(Callback *retired);

#endif
