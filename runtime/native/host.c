#include "host.h"

#include "deadline.h"

enum { USUAL_MOST_HOSTS = 8, LONGEST_NAP_NS = 20000000, QUIET_NS = 50000000 };

Host hosts[MOST_HOSTS];

static size_t limit;
static bool is_limit_wrong;
static uint64_t last_process;
/* Its address tells the threads apart. */
static _Thread_local char thread;

size_t host_limit(void) {
  if (limit > 0) return limit;
  /* Two even on one core, where they still keep a short call from waiting for a long one. */
  int cores = system_core_count();
  limit = cores < 2 ? 2 : cores < USUAL_MOST_HOSTS ? (size_t)cores : USUAL_MOST_HOSTS;
  const char *given = system_trusted_variable(HOSTS_VARIABLE);
  if (given && *given) {
    char *end;
    long number = strtol(given, &end, 10);
    is_limit_wrong = *end || number < 1 || number > MOST_HOSTS;
    limit = is_limit_wrong ? 1 : (size_t)number;
  }
  if (!library.is_side_by_side) limit = 1;
  for (Host *host = hosts; host < hosts + limit; host++) {
    system_condition_init(&host->freed);
    buffer_init(&host->chores);
    buffer_init(&host->rights);
  }
  return limit;
}

bool hosts_are_in_use(void) { return limit > 0; }

const char *host_limit_fault(void) { return is_limit_wrong ? HOSTS_VARIABLE " must be a number from 1 to 32." : NULL; }

Host *host_running(uint64_t process) {
  FOR_EACH_HOST(host) if (process != 0 && host->process == process) return host;
  return NULL;
}

void host_assign(Host *host, Identity *identity) {
  identity->host = (uint8_t)(host - hosts);
  host->has_arrivals = host->has_changed = true;
}

void host_leave_chore(Host *host, uint32_t operation, double id) {
  if (host && host->process) put_raw(&host->chores, &(Chore){operation, id}, sizeof(Chore));
}

bool host_open(Host *host) {
  uint64_t process = ++last_process;
  lock_pause();
  bool is_open = channel_open(&host->channel, library.has_tasks && host == FIRST_HOST ? process : 0);
  lock_resume();
  if (is_open) host->process = process;
  return is_open;
}

void host_close(Host *host) {
  channel_close(&host->channel);
  host->process = host->tasks = 0;
  host->is_abandoned = host->is_irreplaceable = host->has_stale_rights = false;
  buffer_free(&host->chores);
  surroundings_assign(&host->surroundings, NULL);
}

bool host_is_mine(const Host *host) { return host->holder == &thread; }

static bool take(Host *host, bool goes_first) {
  if (host->holder ? !host_is_mine(host) : host->starved > 0 && !goes_first) return false;
  host->holder = &thread;
  host->depth++;
  return true;
}

/* A thread that is running goes before one that would have to be woken, which is much the faster for short calls. */
bool host_try_take(Host *host) { return host_limit() && take(host, false); }

int64_t host_stall(const Host *host) { return host->turn_seen_at == 0 ? 0 : system_now() - host->turn_seen_at; }

Waiter host_join(Host *host) {
  int64_t now = system_now();
  if (host->waiters++ == 0 && now - host->waited_at > QUIET_NS) host->waited = 0;
  return (Waiter){host, now, false};
}

bool host_wait(Waiter *waiter, bool is_timed) {
  Host *host = waiter->host;
  int64_t start = system_now(), nap = (start - waiter->since) / 4;
  nap = nap < PATIENCE_NS ? PATIENCE_NS : nap < LONGEST_NAP_NS ? nap : LONGEST_NAP_NS;
  if (host->holder && host->turn_seen_at == 0) host->turn_seen_at = start;
  bool counts = !host->is_in_upkeep;
  lock_wait(&host->freed, is_timed ? deadline_left(nap) : nap);
  int64_t now = host->waited_at = system_now();
  if (counts) host->waited += now - start;
  if (!waiter->is_starved && now - waiter->since >= PATIENCE_NS) {
    waiter->is_starved = true;
    host->starved++;
  }
  return take(host, waiter->is_starved);
}

static void wake(Host *host) {
  if (host->starved > 0) pthread_cond_broadcast(&host->freed);
  else if (host->waiters > 0) pthread_cond_signal(&host->freed);
}

void host_quit(Waiter *waiter) {
  waiter->host->waiters--;
  waiter->host->starved -= waiter->is_starved;
  if (!waiter->host->holder) wake(waiter->host);
}

bool host_take(Host *host, bool is_timed) {
  if (host_try_take(host)) return true;
  bool is_taken = false;
  Waiter waiter = host_join(host);
  while (!is_taken && !(is_timed && deadline_has_passed())) is_taken = host_wait(&waiter, is_timed);
  host_quit(&waiter);
  return is_taken;
}

void host_pass_on(Host *host) { host->holder = host; }

void host_take_over(Host *host) { host->holder = &thread; }

void host_give_up_turn(Host *host) {
  if (--host->depth > 0) return;
  host->holder = NULL;
  host->turn_seen_at = 0;
  host->is_in_upkeep = false;
  wake(host);
}

void host_forget_waiters(Host *host) {
  system_condition_init(&host->freed);
  host->waiters = host->starved = 0;
  host->waited = 0;
}
