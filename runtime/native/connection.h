/* The process's one way to its host, which is started, and started again, as it is needed. */
#ifndef BRIDGE_CONNECTION_H
#define BRIDGE_CONNECTION_H

#include "journal.h"
#include "ticket.h"

/* Counts the calls that may have changed what a pure call gives. */
extern uint64_t connection_generation;

static inline uint64_t current_generation(void) { return __atomic_load_n(&connection_generation, __ATOMIC_ACQUIRE); }

/*
 * Carries out a request, and always leaves a reply: the host's, or an error that says why there is none.
 * If the operation makes an object, `request->made` is then the caller's to release, or NULL on failure.
 * The result says whether any callback ran.
 */
bool connection_call(Request *request, Buffer *reply);

/*
 * The same in steps, for an asynchronous operation. If it does not start, `reply` says why. Otherwise it is either
 * collected, once its ticket is settled, or cancelled.
 */
bool connection_start(const Request *request, Ticket *ticket, Buffer *reply);
void connection_collect(Request *request, const Ticket *ticket, Buffer *reply);
void connection_cancel(const Ticket *ticket);

/* For the calls of the bridge that count characters, which are Python's. */
void connection_watch(Interruption *is_interrupted);

void connection_forget_memos(void);

bool request_fits(const Request *request);

void connection_release(Identity *identity);

/* The lock may be taken again by the thread that has it. A fork waits for it. */
void connection_lock(void);
void connection_unlock(void);

#endif
