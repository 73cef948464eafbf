/*
 * One call from C to the engine. Generated code begins it, puts in its objects and arguments, runs it,
 * takes the result from `in`, and ends it. Start reading the C runtime here.
 */
#ifndef BRIDGE_CALL_H
#define BRIDGE_CALL_H

#include "list.h"
#include "object.h"

/* The forms of a call's text. Any other is the width that the caller says its characters have. */
enum { FORM_ANY_WIDTH = 0, FORM_UNICODE = 255 };

/* For call_text(): the caller named no width, or asked for the encoding's own. */
enum { WIDTH_UNSTATED = 0, WIDTH_OF_ENCODING = -1 };

typedef struct {
  uint32_t operation;
  uint8_t form, count;
  Object *objects[MAX_OBJECTS];
  /* What is wrong with the arguments, if anything is. */
  const char *misuse;
  /* The object that the call has made. */
  Object *made;
  Pool *pool;
  Reader in;
  Buffer out, reply;
} Call;

static inline void call_begin(Call *call, uint32_t operation) {
  call->operation = operation;
  call->form = FORM_ANY_WIDTH;
  call->count = 0;
  call->misuse = NULL;
  call->made = NULL;
  call->pool = NULL;
  buffer_init(&call->out);
  buffer_init(&call->reply);
}

/* The receiver comes first. */
static inline void call_object(Call *call, const void *pointer) {
  Object *object = (Object *)pointer;
  if (!object) call->misuse = "NULL was passed for an object.";
  else if (!object->identity) call->misuse = "The object's constructor failed, so it cannot be used.";
  if (call->count < MAX_OBJECTS) call->objects[call->count++] = object;
  else call->misuse = "The call has too many objects.";
}

void call_terminated_text(Call *call, const void *text, int width);

/* Text in the receiver's encoding. A negative `size` reads to the terminator. */
static inline void call_text(Call *call, const void *text, int size, int width) {
  if (width > 0) call->form = (uint8_t)(width < FORM_UNICODE ? width : FORM_UNICODE - 1);
  if (!text && size != 0) call->misuse = "NULL was passed for text.";
  else if (size < 0) call_terminated_text(call, text, width);
  else put_bytes(&call->out, text, (size_t)size);
}

/* True if there is a result to take from `call->in`. Otherwise the receiver has the error. */
bool call_run(Call *call);

/* For a constructor that can fail: the object, or one that only holds the error. */
void *call_outcome(Call *call);

void call_finish(Call *call);

static inline void call_end(Call *call) {
  if (call->pool || call->in.spoiled) call_finish(call);
  buffer_free(&call->out);
  buffer_free(&call->reply);
}

#endif
