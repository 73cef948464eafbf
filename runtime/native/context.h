/* What a call means depends on the process that makes it. The caller has the lock, and the host's turn. */
#ifndef BRIDGE_CONTEXT_H
#define BRIDGE_CONTEXT_H

#include "host.h"

/* For a host that is about to be started, and so will have the caller's rights. */
void context_inherit(Host *host);

/* Whether the call may depend on the folder or the environment. */
static inline bool reaches_outside(const Operation *operation) { return !operation->is_method || operation->effect >= EFFECT_MUTATES; }

/* Whether the caller's user or groups may differ from the host's, as far as is worth finding out for that call. */
bool context_doubts_rights(Host *host, const Operation *operation);

typedef enum { RIGHTS_SAME, RIGHTS_CHANGED, RIGHTS_REFUSED } RightsOutcome;

/* Gives the host the caller's user and groups, if they have changed. */
RightsOutcome context_follow_rights(Host *host);

/* Gives the host that folder and environment, unless it has them or they are NULL. */
void context_enter(Host *host, Surroundings *surroundings);

/* Gives the host the caller's umask, if the call needs it. */
void context_follow_umask(Host *host, const Operation *operation);

#endif
