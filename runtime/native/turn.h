/*
 * What a thread owes a host at the start and at the end of its turn. The caller has the lock.
 *
 * A thread with a deadline has no time to start a host, or to wait for the end of a call that it has given up. It hands
 * its turn to a thread of the library's, which does that. So the work is not lost, however short the deadlines are.
 */
#ifndef BRIDGE_TURN_H
#define BRIDGE_TURN_H

#include "host.h"

/* Has every host take on the caller's user and groups, if they have changed: this one now, and a busy one after its call. */
void turn_follow_rights(Host *host, const Operation *operation);

static inline bool host_is_ready(const Host *host) { return host->process != 0 && !host->has_arrivals; }

/* Starts the host if it has no process, and makes the objects that it lacks. Otherwise `reply` says why not. */
bool turn_prepare(Host *host, Buffer *reply);

/* Whether a host other than the first has lately failed to start, so that no more should be tried yet. */
bool hosts_are_unavailable(void);

/* It does the host's chores first. If the host is abandoned or needs recovery, a thread of the library's takes over. */
void turn_end(Host *host);

#endif
