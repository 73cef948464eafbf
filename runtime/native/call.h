/*
 * One call from C to the engine. Generated code begins it, puts in its objects and arguments, runs it,
 * takes the result from `in`, and ends it. Start reading the C runtime here.
 */
#ifndef BRIDGE_CALL_H
#define BRIDGE_CALL_H

#include "object.h"

/* For call_text(): the caller named no width, or asked for the encoding's own. */
enum { WIDTH_UNSTATED = 0, WIDTH_OF_ENCODING = -1 };

/* What a call needs of an asynchronous one, to take its result. */
typedef struct Resumption {
  /* Leaves the reply, and gives the object that it made. */
  Identity *(*collect)(struct Resumption *task, Buffer *reply);
  /* What its result's strings and structs live in. */
  Pool *pool;
} Resumption;

/* A callback is a call too: its arguments are in `in`, and its result goes to `out`, or its error to `reply`. */
typedef struct Call {
  uint32_t operation;
  uint8_t form;
  /* It has gone to the host, and so holds its objects. */
  bool is_sent;
  bool had_callbacks;
  /* What is wrong with the arguments, if anything is. */
  const char *misuse;
  /* The object that the call has made, or the bundle of those within its result. */
  Object *made;
  /* The asynchronous call whose result this one takes. */
  Resumption *task;
  Pool *pool;
  Reader in;
  Buffer out, reply;
  /* Pointers: to the objects that are passed, and to those that were read from `in`. */
  Buffer objects, taken;
} Call;

static inline void call_begin(Call *call, uint32_t operation) {
  call->operation = operation;
  call->form = FORM_ANY_WIDTH;
  call->is_sent = call->had_callbacks = false;
  call->misuse = NULL;
  call->made = NULL;
  call->task = NULL;
  call->pool = NULL;
  buffer_init(&call->out);
  buffer_init(&call->reply);
  buffer_init(&call->objects);
  buffer_init(&call->taken);
}

static inline Object **objects_in(const Buffer *pointers) { return (Object **)(void *)pointers->data; }

/* The receiver comes first. */
static inline void call_object(Call *call, const void *pointer) {
  const Object *object = pointer;
  if (!object) call->misuse = "NULL was passed for an object.";
  else if (!object->identity) call->misuse = "The object's constructor failed, so it cannot be used.";
  put_raw(&call->objects, &object, sizeof object);
}

void call_terminated_text(Call *call, const void *text, int width);

/* Text in the receiver's encoding. A negative `size` reads to the terminator. */
static inline void call_text(Call *call, const void *text, int size, int width) {
  if (width > 0) call->form = (uint8_t)(width < FIRST_BRIDGE_FORM ? width : FIRST_BRIDGE_FORM - 1);
  if (!text && size != 0) call->misuse = "NULL was passed for text.";
  else if (size < 0) call_terminated_text(call, text, width);
  else put_bytes(&call->out, text, (size_t)size);
}

/* True if there is a result to take from `call->in`. Otherwise the receiver and the thread have the error. */
bool call_run(Call *call);

/* For a constructor that can fail: the object, or one that only holds the error. */
void *call_outcome(Call *call);

/* The place in a bundle of an object that an event of another kind does not have. */
#define NO_OBJECT UINT32_MAX

/* The next object within a result, for the caller to delete. */
void *take_object(Reader *in);

/* One of a bundle's objects. NULL if it cannot be had. */
Object *bundle_take(Object *bundle, uint32_t place);

/*
 * The request for a call, which points into the call and into `identities`. False if the call cannot be made,
 * and then its reply says why.
 */
bool call_request(Call *call, Request *request, Buffer *identities);

/* Says that this thread's next result is copied at once, and so need not be kept for the whole process. */
void call_expect_copy(void);

void call_finish(Call *call);

static inline void call_end(Call *call) {
  if (call->is_sent || call->pool || call->in.spoiled) call_finish(call);
  buffer_free(&call->out);
  buffer_free(&call->reply);
  buffer_free(&call->objects);
  buffer_free(&call->taken);
}

#endif
