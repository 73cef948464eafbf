/* Requests to the process that a host has now. The caller has the lock, which each pauses, and the host's turn. */
#ifndef BRIDGE_CONVERSATION_H
#define BRIDGE_CONVERSATION_H

#include "host.h"
#include "ticket.h"

/* Each of these leaves a reply, and is false if the host gave none. Then the reply says why. */

/* One exchange. The reply may be a callback, or say that the request is postponed. If it is late, the host is abandoned. */
bool send_request(Host *host, const Request *request, Buffer *reply, Impatience impatience);

/* Goes on waiting for a host that was abandoned. */
bool await_reply(Host *host, Buffer *reply, Impatience impatience);

/* For a request that has no objects. */
bool send_plain(Host *host, uint32_t operation, const void *body, size_t size, Buffer *reply);

/* Lets the work go on for which a request was postponed, before asking about it. */
void pause_for_work(void);

/* Asks whether the request that `reply` postponed is worth sending again. If not, `reply` stays as it is. */
bool ask_about_work(Host *host, Buffer *reply);

/* Starts an asynchronous call. Unless the reply is a success, its ticket is settled. */
bool start_task(Host *host, const Request *request, Ticket *ticket, Buffer *reply, Impatience impatience);

/* Takes the reply to that call, and perhaps its result as the object `made`. */
bool collect_task(Host *host, const Ticket *ticket, Identity *made, Buffer *reply);

/* Fails the callbacks that the host sends in place of a reply, for as long as it does. */
bool refuse_callbacks(Host *host, Buffer *reply, Impatience impatience);

/* Sends what was left for the host. */
void do_chores(Host *host);

/* The reply for a call whose deadline has passed. It is false. */
bool put_lateness(Buffer *reply);

/* The same for one that the user has interrupted. */
bool put_interruption(Buffer *reply);

static inline Request release_of(Identity **identity) { return (Request){.operation = OPERATION_RELEASE, .count = 1, .objects = identity}; }

static inline Request return_of(const Buffer *reply) { return (Request){.operation = OPERATION_RETURN, .body = reply->data, .body_size = reply->size}; }

#endif
