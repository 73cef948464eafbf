/* A call that the host answers with callbacks. The caller has the lock, and the first host's turn. */
#ifndef BRIDGE_DIALOGUE_H
#define BRIDGE_DIALOGUE_H

#include "host.h"

/*
 * Runs callbacks for as long as the host sends them in place of a reply. False if it gives none, and then `reply` says
 * why. If the call `has_effect`, their results go into the journal.
 */
bool dialogue_run(Buffer *reply, bool has_effect, bool is_timed);

/* Whether the thread that has the first host's turn is in a callback. */
bool dialogue_is_running(void);

#endif
