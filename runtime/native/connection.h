/* The way from a call to a host and back, with its record in the journal. Any thread may call these, without the lock. */
#ifndef BRIDGE_CONNECTION_H
#define BRIDGE_CONNECTION_H

#include "journal.h"
#include "ticket.h"

/*
 * Carries out a request, and always leaves a reply: the host's, or an error that says why there is none.
 * If the operation makes an object, `request->made` is then the caller's to release, or NULL on failure.
 * The result says whether any callback ran.
 */
bool connection_call(Request *request, Buffer *reply);

/*
 * The same in steps, for an asynchronous operation. If it does not start, `reply` says why. Otherwise it is either
 * collected, once its ticket is settled, or cancelled. Collecting one whose ticket is late cancels it.
 */
bool connection_start(const Request *request, Ticket *ticket, Buffer *reply);
void connection_collect(Request *request, const Ticket *ticket, Buffer *reply);
void connection_cancel(const Ticket *ticket);

/* For the calls of the bridge that count characters, which are Python's. */
void connection_watch(Interruption *is_interrupted);

/* An object for a snapshot to make, within a batch. NULL if there is no memory. */
Identity *connection_new_identity(void);

void connection_release(Identity *identity);

/*
 * Between these two, this thread's calls all go to one host, and no snapshot is taken of objects that are only half
 * there. If it cannot begin by the deadline, `reply` says so.
 */
bool connection_begin_batch(size_t *batch, Buffer *reply);
void connection_end_batch(size_t batch);

#endif
