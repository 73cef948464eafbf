#include "bridge.h"

#include "callback.h"
#include "connection.h"
#include "deadline.h"
#include "fork.h"
#include "known.h"
#include "task.h"

EXPORTED(const char *, checksum)(void) { return library.checksum; }

/* The name and signature of an operation, by which a binding finds it in any release. NULL after the last. */
EXPORTED(const char *, operation_name)(uint32_t number) { return number < FIRST_OPERATION ? "" : is_operation(number) ? operation_numbered(number)->name : NULL; }

/* The code of the error with that index, then those of its ancestors. NULL after the last. */
EXPORTED(const char *, error_codes)(uint32_t index) { return index < library.error_count ? library.error_codes[index] : NULL; }

EXPORTED(void, free)(void *message) { free(message); }

EXPORTED(void, retain)(void *object) { object_retain(object); }

EXPORTED(void, delete)(void *object) { object_delete(object); }

/* For C++, which copies what a function returns. */
EXPORTED(void, expect_copy)(void) { call_expect_copy(); }

/* For Python: what tells of Ctrl-C during a long call, and the hosts' turns, which it must take before its own lock for a fork. */
EXPORTED(void, watch)(Interruption *is_interrupted) { connection_watch(is_interrupted); }
EXPORTED(void, lock)(void) { fork_take_turns(); }
EXPORTED(void, unlock)(void) { fork_end_turns(); }

/* A scope in which this thread's calls have a deadline. deadline.h describes them. */
EXPORTED(void *, begin_deadline)(double seconds) { return deadline_begin(seconds); }
EXPORTED(void, expire_deadline)(void *scope) { deadline_expire(scope); }
EXPORTED(void, end_deadline)(void *scope) { deadline_end(scope); }

/* What a language's offsets count. */
enum { UNITS_BYTES, UNITS_CHARACTERS, UNITS_UTF16 };

static uint8_t form_of(int units) { return units == UNITS_BYTES ? FORM_UTF8 : units == UNITS_UTF16 ? FORM_UTF16 : FORM_UNICODE; }

static void put_call(Call *call, uint32_t operation, int units, void *const *objects, size_t count, const void *body, size_t size) {
  call_begin(call, is_operation(operation) ? operation : OPERATION_HELLO);
  call->form = form_of(units);
  for (size_t index = 0; index < count; index++) call_object(call, objects[index]);
  if (!is_operation(operation) || (operation_numbered(operation)->is_method && count == 0)) call->misuse = "The library has no such operation. It is of another release.";
  put_raw(&call->out, body, size);
}

static size_t run_call(Call *call, void **message, void **made) {
  call_run(call);
  *made = call->made;
  /* Running the call has read the reply's first byte. */
  size_t size = hand_over(call->in.at - 1, (size_t)(call->in.end - call->in.at) + 1, message);
  call_end(call);
  return size;
}

/* The message is the host's reply. An object or a bundle that the call makes is left in `*made`. */
EXPORTED(size_t, call)(uint32_t operation, int units, void *const *objects, size_t count, const void *body, size_t size, void **message, void **made) {
  uint32_t source = is_operation(operation) && count == 1 && objects[0] ? operation_numbered(operation)->known_from : 0;
  int answer = source ? known_shared_answer(objects[0], source, reader_of(body, size)) : KNOWN_NOTHING;
  if (answer != KNOWN_NOTHING) {
    *made = NULL;
    return hand_over((const uint8_t[]){REPLY_SUCCESS, (uint8_t)answer}, 2, message);
  }
  Call call;
  put_call(&call, operation, units, objects, count, body, size);
  return run_call(&call, message, made);
}

/* The same in steps, for an asynchronous operation. task.h describes them. */
EXPORTED(void *, start)(uint32_t operation, int units, void *const *objects, size_t count, const void *body, size_t size, Completion *completion, void *data) {
  Call call;
  put_call(&call, operation, units, objects, count, body, size);
  void *task = task_start(&call, completion, data);
  call_end(&call);
  return task;
}

EXPORTED(size_t, collect)(void *task, void **message, void **made) {
  Call call;
  task_resume(&call, task_operation(task), task);
  call.form = FORM_UTF8;
  return run_call(&call, message, made);
}

EXPORTED(void, cancel)(void *task) { task_cancel(task); }

EXPORTED(void, delete_task)(void *task) { task_delete(task); }

/* One of a bundle's objects, for the caller to delete. NULL if the host has gone. */
EXPORTED(void *, take)(void *bundle, uint32_t place) { return bundle_take(bundle, place); }

/* Runs one callback, whose arguments and bundle are lent to it, and gives `call` to NAME_bridge_return(). */
typedef void Invoke(void *data, uint32_t operation, const void *arguments, size_t size, void *bundle, void *call);

static void dispatch(const void *table, void *data, Call *call) {
  put_error(&call->reply, library.callback_error, "A callback ended without a result.");
  (*(Invoke *const *)table)(data, call->operation, call->in.at, (size_t)(call->in.end - call->in.at), call->made, call);
}

EXPORTED(void *, implement)(const char *interface, int units, Invoke *invoke, void (*release)(void *data), void *data, uint64_t key) {
  return callback_implement(&(Implementation){interface, form_of(units), dispatch, &invoke, sizeof invoke, data, key, release});
}

/* The body is a whole reply: the result, or an error. The objects stay the caller's. */
EXPORTED(void, return)(void *pointer, void *const *objects, size_t count, const void *body, size_t size) {
  Call *call = pointer;
  buffer_free(&call->reply);
  buffer_free(&call->out);
  put_raw(&call->out, body, size);
  for (size_t index = 0; index < count; index++) call_object(call, object_retain(objects[index]));
}

/* A call's arguments as one, for Python, where each argument costs. The objects' addresses follow, and then the body. */
typedef struct {
  size_t operation, units, room_size, size, count;
} PackedCall;

/* A message that fits is left in `bytes`, and any other in `message`. */
typedef struct {
  void *made, *message;
  uint8_t bytes[];
} Room;

EXPORTED(size_t, call_packed)(const PackedCall *packed, Room *room) {
  void *const *objects = (void *const *)(packed + 1);
  size_t size = BRIDGE_NAME(LIBRARY_NAME, call)((uint32_t)packed->operation, (int)packed->units, objects, packed->count, objects + packed->count, packed->size, &room->message, &room->made);
  if (size == 0 || size > packed->room_size) return size;
  memcpy(room->bytes, room->message, size);
  free(room->message);
  return size;
}
