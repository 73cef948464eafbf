/*
 * The calls that made the objects what they are, from which a new host can make them again: after a fork,
 * after the host's death, or in another process, for Python's pickle. The caller holds the connection's lock.
 */
#ifndef BRIDGE_JOURNAL_H
#define BRIDGE_JOURNAL_H

#include "callback.h"
#include "library.h"

/* An object as the journal knows it. It outlives the object while any record names it. */
typedef struct Identity {
  double id;
  size_t references;
  bool alive;
  /* If the caller implements it. */
  Callback *callback;
  /* Why the host could not make it again, as a whole reply. */
  Buffer *loss;
  /* A large part of a snapshot, which snapshots share. */
  bool is_part;
  /* It stood in the way of its family's last snapshot. */
  bool was_busy;
  /*
   * Working space of journal_mark(). Objects that refer to each other form a family. Its first member holds the
   * family's totals and its list of live objects.
   */
  struct Identity *family, *living, *next_living;
  size_t needed_members, history_bytes, snapshot_bytes;
  bool needed, is_listed;
  uint64_t superseded;
  uint32_t number;
} Identity;

/* One call. */
typedef struct {
  uint32_t operation;
  uint8_t form;
  uint32_t count;
  Identity *made;
  Identity **objects;
  const uint8_t *body;
  size_t body_size;
} Request;

/* The objects of a request, and then the one that it makes, which may be NULL. */
#define FOR_EACH_IDENTITY(identity, request)                      \
  for (uint32_t index_ = 0; index_ <= (request)->count; index_++) \
    for (Identity *identity = index_ < (request)->count ? (request)->objects[index_] : (request)->made; identity; identity = NULL)

typedef struct {
  Request request;
  /* How often it was made in a row. */
  size_t times;
  /* It was made by a callback of the last call before it that is not inner, or is that callback's result. */
  bool is_inner;
  /* Set by journal_mark(). */
  bool kept;
  /* Then the body. */
  Identity *objects[];
} Record;

Identity *identity_new(void);
void identity_drop(Identity *identity);

/* Keeps a copy of the reply as its loss, or with NULL forgets that. */
void identity_lose(Identity *identity, const Buffer *reply);

/* Keeps a copy of the request. False if there is no memory for it. */
bool journal_append(const Request *request);

/*
 * For a call with callbacks. Holding gives the place where its record belongs, and nothing is forgotten until the
 * hold ends. With a `request`, that is put there, and what was recorded meanwhile is inside it.
 */
size_t journal_hold(void);
bool journal_end_hold(size_t place, const Request *request);

/* Marks the records that `root` depends on, or with NULL those that any live object does. */
void journal_mark(Identity *root);

/* Forgets the records that no live object depends on. */
void journal_compact(void);

/* Whether it has grown enough since then to be worth going through again. */
bool journal_has_grown(void);

/* Whether a call with callbacks is under way. */
bool journal_is_held(void);

/* After marking: the first of that object's family, which are the objects that can change each other. */
Identity *family_of(Identity *identity);

/* The same as journal_compact(), once enough records may have become garbage to pay for it. `suspects` more just have. */
void journal_compact_soon(size_t suspects);

/* Counts the records that were ever added. */
uint64_t journal_changes(void);

size_t journal_length(void);
Record *journal_at(size_t index);

#endif
