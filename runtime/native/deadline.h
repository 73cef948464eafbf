/* The time by which this thread's calls must end. C sets one, the other languages nest scopes, and the earliest counts. */
#ifndef BRIDGE_DEADLINE_H
#define BRIDGE_DEADLINE_H

#include <stdbool.h>
#include <stdint.h>

#define NO_DEADLINE INT64_MAX

/* That many seconds from now, in place of the last that was set. */
void deadline_set(double seconds);
void deadline_clear(void);

typedef struct DeadlineScope DeadlineScope;

/* Scopes end in the reverse order, on the thread that began them. NULL if there is no memory. */
DeadlineScope *deadline_begin(double seconds);
void deadline_end(DeadlineScope *scope);

/* Makes its time be up now. Any thread may, until it has ended. */
void deadline_expire(DeadlineScope *scope);

/* Between these there is none. They are for the calls by which the library hands over a result, which must be whole. */
void deadline_suspend(void);
void deadline_resume(void);

/* On the clock of system_now(). */
int64_t deadline_time(void);

/* In nanoseconds: at most `most`, and 0 once it has passed. */
int64_t deadline_left(int64_t most);

static inline bool deadline_has_passed(void) { return deadline_left(1) == 0; }

#endif
