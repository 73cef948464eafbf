/* Makes objects again from the journal: in a new process, or in the host that they are moving to. */
#ifndef BRIDGE_REPLAY_H
#define BRIDGE_REPLAY_H

#include "host.h"

/*
 * Makes those that are assigned to the host and have not arrived. The caller has the lock, and the host's turn. False
 * if the host has gone, and then `reply` says why. An object that cannot be made goes back to where it still exists,
 * or else keeps the cause.
 */
bool replay(Host *host, bool is_new, Buffer *reply);

/* For a host that cannot be started: each of its objects goes back to where it still exists, or else to the first host. */
void turn_away_arrivals(Host *host);

#endif
