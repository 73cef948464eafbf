/* Makes the objects again in a new host, and keeps that short. The caller holds the connection's lock. */
#ifndef BRIDGE_REPLAY_H
#define BRIDGE_REPLAY_H

#include "journal.h"

/* False if the host has gone, and then `reply` says why. An object that cannot be made again keeps the cause. */
bool replay(Buffer *reply);

/*
 * A snapshot is the engine's own account of a family of objects, which takes the place of their history. It needs
 * no file, and is only as large as their state. An engine need not give any.
 */

/* What the running host said when it was greeted. */
extern bool host_gives_snapshots;

/* Of each family that has changed since its last. */
void snapshot_all(void);

/* After a call: of its family if it `has_synced`, since no history would bring that state back, and of any with a long history. */
void snapshot_as_needed(const Request *request, bool has_synced);

#endif
