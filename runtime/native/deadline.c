#include "deadline.h"

#include "system.h"

struct DeadlineScope {
  int64_t time;
  DeadlineScope *outer;
};

/* C's own deadline, and then the innermost scope. */
static _Thread_local DeadlineScope own = {NO_DEADLINE, NULL};
static _Thread_local unsigned suspensions;

/* A time that never comes is still a deadline, since its scope may be expired. */
static int64_t time_after(double seconds) {
  enum { THIRTY_YEARS = 1000000000 };
  return seconds > 0 ? system_now() + (int64_t)((seconds < THIRTY_YEARS ? seconds : THIRTY_YEARS) * 1e9) : 0;
}

void deadline_set(double seconds) { own.time = time_after(seconds); }

void deadline_clear(void) { own.time = NO_DEADLINE; }

DeadlineScope *deadline_begin(double seconds) {
  DeadlineScope *scope = malloc(sizeof *scope);
  if (!scope) return NULL;
  *scope = (DeadlineScope){time_after(seconds), own.outer};
  return own.outer = scope;
}

void deadline_end(DeadlineScope *scope) {
  DeadlineScope *inner = &own;
  while (inner && inner->outer != scope) inner = inner->outer;
  if (!inner || !scope) return;
  inner->outer = scope->outer;
  free(scope);
}

void deadline_expire(DeadlineScope *scope) { __atomic_store_n(&scope->time, 0, __ATOMIC_RELAXED); }

void deadline_suspend(void) { suspensions++; }

void deadline_resume(void) { suspensions--; }

int64_t deadline_time(void) {
  int64_t earliest = NO_DEADLINE;
  for (const DeadlineScope *scope = &own; scope; scope = scope->outer) {
    int64_t time = __atomic_load_n(&scope->time, __ATOMIC_RELAXED);
    if (time < earliest) earliest = time;
  }
  return suspensions == 0 ? earliest : NO_DEADLINE;
}

int64_t deadline_left(int64_t most) {
  int64_t time = deadline_time(), left = time == NO_DEADLINE ? most : time - system_now();
  return left < 0 ? 0 : left < most ? left : most;
}
