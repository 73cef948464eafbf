/*
 * Which host a call goes to. The caller has the lock.
 *
 * Objects that can change each other are a family, and a family is always in one host. Everything begins in the first.
 * A family moves only when its thread has had to wait for another family's calls, so a program with one thread has one
 * host. A call that names objects of several hosts first brings them together. A huge call does not wait for that
 * overlap: it starts the second host itself, and leaves the first to the other threads.
 *
 * A move assigns the family to the other host, whose next turn makes it there from the journal. If the engine gives
 * snapshots, the family moves as one, so that no file is read again.
 *
 * What cannot be made again stays in the first host: a callback, an asynchronous call, and whatever runs once. So an
 * object in any other host can always be brought to the first.
 */
#ifndef BRIDGE_PLACEMENT_H
#define BRIDGE_PLACEMENT_H

#include "host.h"

/* Takes the turn at a host that all of the request's objects are assigned to. NULL if it `is_timed`, and too late. */
Host *placement_take(const Request *request, bool is_timed);

/* Whether they still are. */
bool placement_holds(const Request *request, const Host *host);

/* Whether what the call makes or changes can never leave the first host. */
bool placement_pins(const Request *request);

/* Whether any object could move. */
bool placement_may_spread(void);

/* A plain function that changes the engine's own state must find every object in its host, and no other host running. */
static inline bool placement_gathers(const Operation *operation) { return !operation->is_method && operation->effect >= EFFECT_MUTATES; }

/*
 * Brings that about, for a thread that has the first host's turn. Otherwise `reply` says why not. Nothing moves away
 * until the gathering has ended, or ever again if its function `has_mutated`.
 */
bool placement_gather(bool is_timed, Buffer *reply);
void placement_end_gathering(bool has_mutated);

/* Assigns every object to the first host, in the child of a fork. */
void placement_reset(void);

#endif
