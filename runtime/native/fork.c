#include "fork.h"

#include "placement.h"
#include "snapshot.h"
#include "ticket.h"
#include "turn.h"

static void take_turns(void) {
  FOR_EACH_HOST(host) {
    host_take(host, false);
    host->is_in_upkeep |= host->depth == 1;
  }
}

static void end_turns(void) {
  for (size_t index = host_limit(); index-- > 0;) turn_end(&hosts[index]);
}

void fork_take_turns(void) {
  lock_enter();
  take_turns();
  lock_pause();
}

void fork_end_turns(void) {
  lock_resume();
  end_turns();
  lock_leave();
}

/* The child may no longer be able to read the files that its objects were made from. */
static void before_fork(void) {
  lock_enter();
  /* The limit is not fixed by a fork that comes before any call. */
  if (hosts_are_in_use()) {
    take_turns();
    FOR_EACH_HOST(host) snapshot_all(host);
  }
  tickets_before_fork();
}

static void after_fork_in_parent(void) {
  tickets_after_fork(false);
  if (hosts_are_in_use()) end_turns();
  lock_leave();
}

static void after_fork_in_child(void) {
  tickets_after_fork(true);
  if (hosts_are_in_use()) {
    FOR_EACH_HOST(host) {
      host_forget_waiters(host);
      host_close(host);
    }
    placement_reset();
    end_turns();
  }
  lock_leave();
}

__attribute__((constructor)) static void prepare_for_forks(void) { pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child); }
