/* Requests to the host that is running now. The caller holds the connection's lock. */
#ifndef BRIDGE_CONVERSATION_H
#define BRIDGE_CONVERSATION_H

#include "journal.h"
#include "ticket.h"

/* Each of these leaves a reply, and is false if the host has gone. Then the reply says why. */

/* One exchange. The reply may be a callback, or say that the request is postponed. */
bool send_request(const Request *request, Buffer *reply, Interruption *is_interrupted);

/* For a request that has no objects. */
bool send_plain(uint32_t operation, const Buffer *body, Buffer *reply);

/*
 * Waits until the request that `reply` postponed is worth sending again. Unless the lock `is_needed`, other threads
 * have it meanwhile, and the host may then be another, or none.
 */
bool wait_for_work(Buffer *reply, bool is_needed, Interruption *is_interrupted);

/* Starts an asynchronous call. Unless the reply is a success, its ticket is settled. */
bool start_task(const Request *request, Ticket *ticket, Buffer *reply);

/* Asks the host that has the ticket's call to COLLECT it, perhaps as the object `made`, or to CANCEL it. */
bool send_ticket(uint32_t operation, const Ticket *ticket, Identity *made, Buffer *reply);

/* Runs callbacks for as long as the host sends them in place of a reply. */
bool run_callbacks(Buffer *reply, bool are_recorded);

/* Fails them instead. A replay never runs the caller's code. */
bool refuse_callbacks(Buffer *reply);

static inline Request release_of(Identity **identity) { return (Request){.operation = OPERATION_RELEASE, .count = 1, .objects = identity}; }

#endif
