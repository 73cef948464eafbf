/*
 * The one lock over all that threads share on this side: the journal, the objects' places and the hosts' turns. Nobody
 * has it while waiting for a host or running the caller's code, so it is only ever held briefly.
 */
#ifndef BRIDGE_LOCK_H
#define BRIDGE_LOCK_H

#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>

/* Between these two the thread keeps its errno and cannot be cancelled. It may enter again only while it has paused. */
void lock_enter(void);
void lock_leave(void);

/* Lets the others have the lock meanwhile, so anything that this thread has not claimed may change. */
void lock_pause(void);
void lock_resume(void);

/* Pauses until someone signals the condition, or that long has passed. */
void lock_wait(pthread_cond_t *condition, int64_t nanoseconds);

/* The caller's code, which must wait until this thread has left the library's outermost call. */
typedef struct Deferred {
  struct Deferred *next;
  void (*run)(struct Deferred *deferred);
} Deferred;

void lock_defer(Deferred *deferred);

/* Starts a thread of the library's, which gets none of the caller's signals. On failure errno says why. */
bool start_thread(void *(*run)(void *), void *data);

#endif
