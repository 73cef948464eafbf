/* A fork waits for every call that is under way. The parent keeps the hosts, and the child starts its own when it needs them. */
#ifndef BRIDGE_FORK_H
#define BRIDGE_FORK_H

/* Around a fork, for a caller that must take the hosts' turns before a lock of its own. This thread may still make calls. */
void fork_take_turns(void);
void fork_end_turns(void);

#endif
