/* What every pointer to one of the engine's objects points at, on this side. */
#ifndef BRIDGE_OBJECT_H
#define BRIDGE_OBJECT_H

#include "journal.h"
#include "list.h"
#include "memo.h"

/* It begins as the library's public error struct does. */
typedef struct {
  const char *message;
  const void *info;
  /* Each parameter's name and then its value, with a zero after each. An empty name ends them. They follow the message. */
  const char *parameters;
} Error;

/* What one method has lent to the caller, until it is called again or its object is freed. */
typedef struct Loan {
  struct Loan *next;
  uint32_t operation;
  Pool *pool;
  struct Object *object;
  struct List *list;
} Loan;

/* The table of known.h. */
typedef struct {
  uint32_t *table, *end;
  /* How many calls it has not spared. */
  uint64_t calls;
  /* The generation in which all that was true. */
  uint64_t generation;
} Known;

typedef struct Object {
  /* NULL if its constructor failed: then it is only there to hold the error. */
  Identity *identity;
  /* The last call's. Its info is NULL if that succeeded. */
  Error error;
  Memo memo;
  Known known;
  /* For what must last as long as the object. */
  Pool *pool;
  Loan *loans;
  /* The caller's, and one for each call that is using it: a callback may delete it in the middle of that call. */
  size_t references;
  bool borrowed;
  /* A thread is using its memo, or its table. Only the bridge, whose objects may be shared, heeds these. */
  bool memo_is_busy, known_is_busy;
} Object;

/* It takes the identity over, and releases it if there is no memory for the object. */
Object *object_new(Identity *identity);

/* NULL is fine. An object that belongs to another is left alone. */
void object_delete(void *object);

/* The same object, which must now be deleted once more. */
void *object_retain(void *object);

/* As those two, but also for an object that belongs to another. */
void object_hold(Object *object);
void object_drop(Object *object);

/* What stands in for the receiver of this thread's plain functions, and has its last error. NULL without memory. */
Object *thread_object(void);

/* The same, or NULL if the thread has not needed one yet. */
extern _Thread_local Object *thread_object_if_any;

Loan *object_loan(Object *object, uint32_t operation);

void object_clear_error(Object *object);

/* Takes the error from a reply, after its first byte. */
void object_set_error(Object *object, Reader in);

/* Each of these gives "no error" for NULL. */
const void *object_error(const void *object);
const char *object_error_message(const void *object);

/* The text of one of an error's parameters, or the empty string. The second reads a number as JavaScript wrote it. */
const char *error_parameter(const void *error, const char *name);
double error_number_parameter(const void *error, const char *name);

#endif
