/* What a call means depends on the process that makes it. The caller holds the connection's lock. */
#ifndef BRIDGE_CONTEXT_H
#define BRIDGE_CONTEXT_H

#include "library.h"
#include "wire.h"

/* For a host that has just been started, and so has the caller's rights. */
void context_inherited(void);

/*
 * Gives the host the caller's user and groups, if they have changed. A host that cannot take them on is let go of,
 * so that the next one is started with them.
 */
void context_follow_rights(const Operation *operation);

/* Tells the host, if there is one, and the journal of the folder, the environment and the umask that the call needs. */
void context_note(const Operation *operation);

#endif
