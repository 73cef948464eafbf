/*
 * C's form of every type. Generated code describes each type that it uses, and one reader and one writer
 * follow the descriptions.
 */
#ifndef BRIDGE_VALUE_H
#define BRIDGE_VALUE_H

#include "call.h"

typedef enum {
  /* The value of a case that has none. */
  KIND_NOTHING,
  KIND_BOOL,
  /* Its bytes are the same on the wire. */
  KIND_NUMBER,
  KIND_STRING,
  /* A string in the receiver's encoding. */
  KIND_TEXT,
  KIND_BYTES,
  KIND_SETTING,
  KIND_OBJECT,
  KIND_STRUCT,
  /* An enum, and then a union. Its fields are those of the union, one for each case. */
  KIND_VARIANT,
  KIND_LIST,
  KIND_MAP,
  /* A pointer to a struct. */
  KIND_POINTER,
  /* Its element if that is a pointer, and otherwise a pointer to it. NULL is absent. */
  KIND_OPTIONAL,
  /* A pointer to a List. */
  KIND_VIEW,
  /* An object that a list of strings has been added to. */
  KIND_CONTAINER
} Kind;

typedef struct Type Type;

typedef struct {
  size_t offset;
  const Type *type;
} Field;

struct Type {
  Kind kind;
  size_t size;
  const Type *element;
  /* The last has no type. */
  const Field *fields;
  void *(*collect)(Reader *in);
};

/* The layouts that the header's own structs have. */
typedef struct {
  const void *items;
  size_t count;
} Array;

typedef struct {
  const char *const *keys;
  const void *values;
  size_t count;
} Map;

extern const Type TYPE_NOTHING, TYPE_BOOL, TYPE_32_BITS, TYPE_64_BITS, TYPE_STRING, TYPE_TEXT, TYPE_BYTES, TYPE_SETTING, TYPE_OBJECT;

/* Reads a value into `slot`. What it points to is in the reader's pool. A spoiled reader leaves `slot` alone. */
void take_into(Reader *in, const Type *type, void *slot);

void put_from(struct Call *call, const Type *type, const void *slot);

/* Writes a list whose items are those from `begin` up to `end`. */
void put_range(struct Call *call, const Type *item, const void *begin, const void *end);

/* The next value that has a frame on the wire, in the reader's pool. A string ends in a zero of any width. */
void *take_value(Reader *in, const Type *type);

static inline const char *take_string(Reader *in) { return take_value(in, &TYPE_STRING); }

/* Reads a list's items from its frame. */
void list_fill(Reader *in, void *list, const Type *item_type);

#endif
