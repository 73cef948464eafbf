/*
 * The calls that made the objects what they are, from which a new host can make them again: after a fork,
 * after a host's death, to move them between hosts, or in another process, for Python's pickle. One journal serves
 * all hosts. The caller has the lock.
 */
#ifndef BRIDGE_JOURNAL_H
#define BRIDGE_JOURNAL_H

#include "implementation.h"
#include "library.h"
#include "surroundings.h"

/* An object as the journal knows it. It outlives the object while any record names it. */
typedef struct Identity {
  double id;
  size_t references;
  bool alive;
  /* The host that it is assigned to, and the process in which it was last made. They differ while it is moving. */
  uint8_t host;
  uint64_t process;
  /* It does not move while any call or snapshot uses it, or before that time. One that is pinned never does. */
  size_t users;
  int64_t stays_until, moved_at;
  bool is_pinned;
  /* The thread that last made a call with it. */
  const void *thread;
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

/* A list of them is a Buffer of pointers. */
static inline Identity **identities_in(const Buffer *list) { return (Identity **)(void *)list->data; }
static inline void list_identity(Buffer *list, Identity *identity) { put_raw(list, &identity, sizeof identity); }

#define FOR_EACH_LISTED(identity, list)                       \
  for (size_t place_ = 0; place_ < count_of(list); place_++) \
    for (Identity *identity = identities_in(list)[place_]; identity; identity = NULL)

/* One call. */
typedef struct Request {
  uint32_t operation;
  uint8_t form;
  uint32_t count;
  Identity *made;
  Identity **objects;
  const uint8_t *body;
  size_t body_size;
  /* The folder and environment that it is made in, or NULL if any will do. */
  Surroundings *surroundings;
  /* How long it took, in nanoseconds, where that decides whether its objects are worth moving. */
  int64_t duration;
} Request;

bool request_fits(const Request *request);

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

/* An id that no object has had. */
double identity_next_id(void);

/* Counts one user more, or one less, for each. */
void identities_claim(const Buffer *list);
void identities_unclaim(const Buffer *list);

/* Keeps a copy of the reply as its loss, or with NULL forgets that. */
void identity_lose(Identity *identity, const Buffer *reply);

/* Keeps a copy of the request. False if there is no memory for it. */
bool journal_append(const Request *request);

/* The same, for one that has nothing to do with the call that holds the journal, if any does. */
bool journal_append_aside(const Request *request);

/*
 * For a call with callbacks, in the first host. Holding gives the place where its record belongs, and nothing is forgotten until the
 * hold ends. With a `request`, that is put there, and what was recorded meanwhile is inside it.
 */
size_t journal_hold(void);
bool journal_end_hold(size_t place, const Request *request);

/* In between, no record or identity is freed, though the lock is paused. */
void journal_pin(void);
void journal_unpin(void);

/* Makes a list of the live objects. */
void journal_list_living(Buffer *list);

/* Marks the records that any live object depends on, or that those in the list do. */
void journal_mark(void);
void journal_mark_for(const Buffer *roots);

/* After marking: numbers the objects of the marked records from 1, as they are first named, and any other 0. Gives the last. */
uint32_t journal_number_kept(void);

/* Forgets the records that no live object depends on. */
void journal_compact(void);

/* Whether it has grown enough since then to be worth going through again, and may be. */
bool journal_has_grown(void);

/* Whether a call with callbacks is under way. */
bool journal_is_held(void);

/* After marking: the first of that object's family, which are the objects that can change each other. */
Identity *family_of(Identity *identity);

/* The same as journal_compact(), once enough records may have become garbage to pay for it. `suspects` more just have. */
void journal_compact_soon(size_t suspects);

size_t journal_length(void);
Record *journal_at(size_t index);

#endif
