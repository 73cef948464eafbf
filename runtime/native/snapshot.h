/*
 * A snapshot is the engine's own account of a family of objects, which takes the place of their history. It needs no
 * file, and is only as large as their state. An engine need not give any. The caller has the lock, and the host's turn.
 */
#ifndef BRIDGE_SNAPSHOT_H
#define BRIDGE_SNAPSHOT_H

#include "host.h"

/* What a host said when it was greeted. */
extern bool host_gives_snapshots;

/* Of each of the host's families that has changed since its last. */
void snapshot_all(Host *host);

/* Of the families of the request's objects that are in this host. */
void snapshot_objects(Host *host, const Request *request);

/*
 * Before a call during which the host's objects may have to be made again elsewhere: the others, or with `is_own_needed`
 * the request's too. It does as snapshot_all() does, for as long as that takes no more than its share of the time.
 */
void snapshot_ahead(Host *host, const Request *request, bool is_own_needed);

/* After a call: of its family if it `has_synced`, since no history would bring that state back, and of any with a long history. */
void snapshot_as_needed(Host *host, const Request *request, bool has_synced);

#endif
