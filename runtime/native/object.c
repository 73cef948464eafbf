#include "object.h"

#include "connection.h"
#include "list.h"

static const char NO_MEMORY[] = "Out of memory.";

Object *object_new(Identity *identity) {
  Object *object = calloc(1, sizeof *object);
  if (object) object->identity = identity;
  if (!object && identity) connection_release(identity);
  return object;
}

void object_delete(void *pointer) {
  Object *object = pointer;
  if (!object || object->borrowed) return;
  for (Loan *loan = object->loans, *next; loan; loan = next) {
    next = loan->next;
    if (loan->object) loan->object->borrowed = false;
    object_delete(loan->object);
    list_delete(loan->list);
    pool_drop(loan->pool);
    free(loan);
  }
  if (object->identity) connection_release(object->identity);
  object_clear_error(object);
  memo_clear(&object->memo);
  pool_drop(object->pool);
  free(object);
}

Loan *object_loan(Object *object, uint32_t operation) {
  Loan *loan = object->loans;
  while (loan && loan->operation != operation) loan = loan->next;
  if (!loan && (loan = calloc(1, sizeof *loan))) {
    loan->operation = operation;
    loan->next = object->loans;
    object->loans = loan;
  }
  return loan;
}

void object_clear_error(Object *object) {
  if (object->error.message != NO_MEMORY) free((char *)object->error.message);
  object->error = (Error){NULL, NULL};
}

void object_set_error(Object *object, Reader *in) {
  uint32_t index = take_unsigned(in);
  Reader text = take_frame(in);
  const char *message = strndup((const char *)text.at, (size_t)(text.end - text.at));
  object_clear_error(object);
  object->error.message = message ? message : NO_MEMORY;
  object->error.info = library.errors[index < library.error_count ? index : library.host_error];
}

const void *object_error(const void *pointer) {
  const Object *object = pointer;
  return object && object->error.info ? &object->error : NULL;
}

const char *object_error_message(const void *pointer) {
  const Error *error = object_error(pointer);
  return error ? error->message : "";
}
