/*
 * The hosts, and whose turn it is at each. A host serves one thread at a time, and only the thread that has the turn
 * may use its channel. The caller has the lock.
 *
 * A thread that has a turn waits for another only if it has the first host's. So no two wait for each other.
 */
#ifndef BRIDGE_HOST_H
#define BRIDGE_HOST_H

#include "channel.h"
#include "journal.h"

enum { MOST_HOSTS = 32 };

typedef struct Host {
  /* Each process that is started has a number of its own. It is 0 while there is none. */
  uint64_t process;

  /* The thread that has the turn, and how often it has taken it. */
  const void *holder;
  uint32_t depth;
  /* The threads that wait, and those of them that have waited so long that they go first. */
  uint32_t waiters, starved;
  pthread_cond_t freed;
  /* How long threads have waited for each other's calls of late, and when one last did. */
  int64_t waited, waited_at;
  /* When a waiter first found this turn under way, or 0. */
  int64_t turn_seen_at;
  /* This turn is for the library's own upkeep, which is soon done and no reason to start another host. */
  bool is_in_upkeep;

  /* Its process is being started, and given its first objects. */
  bool is_starting;
  /* Some objects have been assigned to it that its process does not have yet. */
  bool has_arrivals;
  /* The last attempt to start it, or to make those objects, failed. */
  bool has_failed;
  /* It is still at work on a call that was given up. */
  bool is_abandoned;
  /* This turn is to go to a thread of the library's, which makes it ready again. */
  bool needs_recovery;
  /* Its process has state that no replay would bring back, or calls under way. */
  bool is_irreplaceable;
  size_t tasks;
  /* The journal has had records for it since all its objects were last saved. */
  bool has_changed;
  /* The journal has grown since its families were last searched for a long history. */
  bool is_due_for_snapshots;
  /* The Chores that were left for it while it was busy. */
  Buffer chores;

  /* What its process was last told of the caller. */
  Surroundings *surroundings;
  Buffer rights;
  uint32_t mask;
  int64_t rights_seen_at;
  bool has_stale_rights;

  Channel channel;
} Host;

/* A request about one object or ticket, whose reply nobody waits for. */
typedef struct {
  uint32_t operation;
  double id;
} Chore;

extern Host hosts[MOST_HOSTS];

/* It has everything until threads get in each other's way, and always has what cannot move. */
#define FIRST_HOST (&hosts[0])

/* How many there may be. */
size_t host_limit(void);

/* False until something has asked for that limit. */
bool hosts_are_in_use(void);

#define FOR_EACH_HOST(host) for (Host *host = hosts, *end_ = hosts + host_limit(); host < end_; host++)

/* NULL unless HOSTS_VARIABLE has a value that is no limit. */
const char *host_limit_fault(void);

/* The one with that process, or NULL. */
Host *host_running(uint64_t process);

static inline Host *host_of(const Identity *identity) { return &hosts[identity->host]; }

/* Whether the object exists in the process of the host that it is assigned to. */
static inline bool has_arrived(const Identity *identity) { return identity->process != 0 && identity->process == host_of(identity)->process; }

/* The object is to be made there before anything else is done. */
void host_assign(Host *host, Identity *identity);

/* Nothing is left if it is NULL, or has no process. */
void host_leave_chore(Host *host, uint32_t operation, double id);

/* Whether its process could be ended, and another given all that it had. */
static inline bool host_is_replaceable(const Host *host) { return !host->is_irreplaceable && host->tasks == 0; }

/* Starts a process, and pauses meanwhile. On failure its channel says why. */
bool host_open(Host *host);

/* Lets go of its process, which then ends unless another caller still has it. */
void host_close(Host *host);

/* A thread's place among those that wait for a host. */
typedef struct {
  Host *host;
  int64_t since;
  bool is_starved;
} Waiter;

/* How long a wait is worth doing something about. */
enum { PATIENCE_NS = 4000000 };

/* How long its turn is known to have lasted. Nobody looks at the clock for a turn that nobody waits for. */
int64_t host_stall(const Host *host);

/* Takes the turn if that needs no wait. A thread may take it again while it has it. */
bool host_try_take(Host *host);

/* Between these, each wait is brief, and true if it has ended with the turn. One that `is_timed` ends by the deadline. */
Waiter host_join(Host *host);
bool host_wait(Waiter *waiter, bool is_timed);
void host_quit(Waiter *waiter);

/* All of that. False only if it `is_timed`, and the deadline has passed. */
bool host_take(Host *host, bool is_timed);

bool host_is_mine(const Host *host);

/* The turn goes from one thread to another, with no moment between in which it is free. */
void host_pass_on(Host *host);
void host_take_over(Host *host);

void host_give_up_turn(Host *host);

/* In the child of a fork, where the other threads are gone. */
void host_forget_waiters(Host *host);

#endif
