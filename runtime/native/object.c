#include "object.h"

#include <locale.h>
#include <pthread.h>

#include "connection.h"

static const char NO_MEMORY[] = "Out of memory.";

Object *object_new(Identity *identity) {
  Object *object = calloc(1, sizeof *object);
  if (object) *object = (Object){.identity = identity, .references = 1};
  if (!object && identity) connection_release(identity);
  return object;
}

void object_hold(Object *object) { __atomic_add_fetch(&object->references, 1, __ATOMIC_RELAXED); }

void *object_retain(void *object) {
  if (object && !((Object *)object)->borrowed) object_hold(object);
  return object;
}

void object_delete(void *object) {
  if (object && !((Object *)object)->borrowed) object_drop(object);
}

void object_drop(Object *object) {
  if (__atomic_sub_fetch(&object->references, 1, __ATOMIC_ACQ_REL) > 0) return;
  for (Loan *loan = object->loans, *next; loan; loan = next) {
    next = loan->next;
    if (loan->object) object_drop(loan->object);
    list_delete(loan->list);
    pool_drop(loan->pool);
    free(loan);
  }
  if (object->identity) connection_release(object->identity);
  object_clear_error(object);
  memo_clear(&object->memo);
  free(object->known.table);
  pool_drop(object->pool);
  free(object);
}

_Thread_local Object *thread_object_if_any;
static pthread_key_t thread_key;

static void end_thread(void *object) {
  thread_object_if_any = NULL;
  object_drop(object);
}

__attribute__((constructor)) static void prepare_for_threads(void) { pthread_key_create(&thread_key, end_thread); }

Object *thread_object(void) {
  if (!thread_object_if_any) pthread_setspecific(thread_key, thread_object_if_any = object_new(NULL));
  return thread_object_if_any;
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
  object->error = (Error){NULL, NULL, NULL};
}

/* Copies the next string up to its first zero, and gives the place after the copy's own. */
static char *copy_string(Reader *in, char *to) {
  Reader text = take_frame(in);
  size_t size = strnlen((const char *)text.at, (size_t)(text.end - text.at));
  memcpy(to, text.at, size);
  to[size] = '\0';
  return to + size + 1;
}

void object_set_error(Object *object, Reader in) {
  if (!object) return;
  uint32_t index = take_unsigned(&in);
  /* Each string's size takes more room on the wire than its zero does here. */
  char *message = calloc((size_t)(in.end - in.at) + 2, 1), *end = message ? copy_string(&in, message) : NULL;
  object_clear_error(object);
  object->error.parameters = end ? end : "";
  Reader parameters = take_frame(&in);
  take_unsigned(&parameters);
  while (end && parameters.at < parameters.end) end = copy_string(&parameters, end);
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

const char *error_parameter(const void *error, const char *name) {
  for (const char *key = error && name ? ((const Error *)error)->parameters : ""; *key;) {
    const char *value = key + strlen(key) + 1;
    if (strcmp(key, name) == 0) return value;
    key = value + strlen(value) + 1;
  }
  return "";
}

double error_number_parameter(const void *error, const char *name) {
  const char *text = error_parameter(error, name);
  if (strcmp(text, "true") == 0) return 1;
  /* The caller's locale may have a decimal comma. */
  locale_t plain = newlocale(LC_NUMERIC_MASK, "C", (locale_t)0), own = uselocale(plain);
  double number = strtod(text, NULL);
  uselocale(own);
  if (plain) freelocale(plain);
  return number;
}
