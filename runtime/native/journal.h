/*
 * The calls that made the objects what they are, from which a new host can make them again: after a fork,
 * after the host's death, or in another process, for Python's pickle. The caller holds the connection's lock.
 */
#ifndef BRIDGE_JOURNAL_H
#define BRIDGE_JOURNAL_H

#include "library.h"
#include "wire.h"

enum { MAX_OBJECTS = 8 };

/* An object as the journal knows it. It outlives the object while any record names it. */
typedef struct Identity {
  double id;
  size_t references;
  bool alive;
  /* Working space of journal_mark(). */
  struct Identity *family;
  bool needed, family_needed;
  uint64_t superseded;
  uint32_t number;
} Identity;

/* One call. */
typedef struct {
  uint32_t operation;
  uint8_t form, count;
  Identity *made;
  Identity *objects[MAX_OBJECTS];
  const uint8_t *body;
  size_t body_size;
} Request;

typedef struct {
  Request request;
  /* Set by journal_mark(). */
  bool kept;
  uint8_t body[];
} Record;

Identity *identity_new(void);
void identity_drop(Identity *identity);

/* Keeps a copy of the request. False if there is no memory for it. */
bool journal_append(const Request *request);

/* Marks the records that `root` depends on, or with NULL those that any live object does. */
void journal_mark(Identity *root);

/* Forgets the records that no live object depends on. */
void journal_compact(void);

size_t journal_length(void);
Record *journal_at(size_t index);

#endif
