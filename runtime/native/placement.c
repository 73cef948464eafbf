#include "placement.h"

#include "conversation.h"
#include "deadline.h"
#include "snapshot.h"
#include "turn.h"

/*
 * A family that has moved stays for a second, unless a call keeps it waiting for longer than a host usually pauses to
 * collect garbage or to compile. Otherwise all threads would run from each pause, and take the load with them.
 */
enum { STAY_NS = 1000000000, LONG_STALL_NS = 25000000 };

/* About how long a host takes to start. */
enum { START_NS = 70000000 };

/* Finding out that a family cannot move takes no more than this fraction of its thread's time. */
enum { TIME_SHARE = 20 };

static size_t gatherings;
static bool is_confined;

bool placement_may_spread(void) { return host_limit() > 1 && !is_confined && gatherings == 0; }

bool placement_pins(const Request *request) {
  const Operation *operation = operation_numbered(request->operation);
  return request->operation == OPERATION_IMPLEMENT || operation->is_async || operation->runs_once || (operation->effect == EFFECT_SYNCS && !host_gives_snapshots);
}

bool placement_holds(const Request *request, const Host *host) {
  for (uint32_t index = 0; index < request->count; index++) {
    if (host_of(request->objects[index]) != host) return false;
  }
  return true;
}

/* A thread that has the first host's turn already is in a callback, or is making objects that belong together. */
static bool needs_first_host(const Request *request) {
  return !placement_may_spread() || host_is_mine(FIRST_HOST) || placement_pins(request) || placement_gathers(operation_numbered(request->operation));
}

/* About how many short calls a newcomer would wait for. A call that has lasted long is likely to go on as long again. */
static int64_t load_of(const Host *host) { return (host->holder != NULL) + host->waiters + (host->is_starting ? START_NS : host_stall(host)) / PATIENCE_NS; }

/* The first of those with the least load. One that has no process is chosen only if none that has is free. */
static Host *idlest(bool may_start) {
  Host *best = NULL, *unstarted = NULL;
  FOR_EACH_HOST(host) {
    if (!host->process && !host->holder) unstarted = unstarted ? unstarted : host;
    else if (!best || load_of(host) < load_of(best)) best = host;
  }
  return !best || (unstarted && may_start && load_of(best) > 0) ? unstarted : best;
}

/* `chosen` is where a call without objects has decided to go, if it has. */
static Host *destination(const Request *request, Host *chosen) {
  if (needs_first_host(request)) return FIRST_HOST;
  if (request->count == 0) return chosen ? chosen : idlest(false);
  for (uint32_t index = 1; index < request->count; index++) {
    if (host_of(request->objects[index]) == FIRST_HOST) return FIRST_HOST;
  }
  return host_of(request->objects[0]);
}

/* For one of the host's waiters: one where it would wait less. NULL if there is none, or it is too early to say. */
static Host *better_than(const Host *host) {
  if (!host->holder || (host->waited < PATIENCE_NS && host_stall(host) < PATIENCE_NS)) return NULL;
  Host *other = idlest(!host->is_in_upkeep && !hosts_are_unavailable());
  /* Two hosts that are both held up offer no choice. */
  return other != host && !other->is_starting && host_stall(other) < LONG_STALL_NS && load_of(other) + 1 < load_of(host) ? other : NULL;
}

/* The living objects of the families of the request's objects. */
static void list_relatives(const Request *request, Buffer *relatives) {
  buffer_init(relatives);
  journal_mark();
  for (uint32_t index = 0; index < request->count; index++) {
    if (!request->objects[index]->is_listed) continue;
    Identity *first = family_of(request->objects[index]);
    for (; first->living; first->living = first->living->next_living) list_identity(relatives, first->living);
  }
}

typedef enum { MAY_MOVE, NEEDS_SNAPSHOT, MUST_STAY } Mobility;

/* `worth` is the most that repeating their calls may take. */
static Mobility mobility_of(const Buffer *relatives, int64_t worth) {
  if (relatives->spoiled || relatives->size == 0) return MUST_STAY;
  FOR_EACH_LISTED(identity, relatives) if (identity->users > 0 || identity->loss) return MUST_STAY;
  journal_mark_for(relatives);
  bool has_history = false;
  for (size_t at = 0; at < journal_length(); at++) {
    const Request *request = &journal_at(at)->request;
    if (!journal_at(at)->kept) continue;
    FOR_EACH_IDENTITY(identity, request) if (identity->is_pinned) return MUST_STAY;
    has_history |= request->operation != OPERATION_RESTORE && request->operation != OPERATION_PART;
    worth -= request->duration;
  }
  if (host_gives_snapshots) return has_history ? NEEDS_SNAPSHOT : MAY_MOVE;
  return worth >= 0 ? MAY_MOVE : MUST_STAY;
}

static void assign_all(const Buffer *relatives, Host *host) {
  int64_t now = system_now();
  FOR_EACH_LISTED(identity, relatives) {
    host_assign(host, identity);
    identity->moved_at = now;
  }
}

static Mobility try_moving(const Request *request, Host *to, int64_t worth) {
  Buffer relatives;
  list_relatives(request, &relatives);
  Mobility mobility = mobility_of(&relatives, worth);
  if (mobility == MAY_MOVE) assign_all(&relatives, to);
  buffer_free(&relatives);
  return mobility;
}

/* Moves the request's objects out of a crowded host, if that is allowed and worth it. */
static Mobility try_leaving(const Request *request, Host *from, Host *to) {
  Identity *first = request->objects[0];
  int64_t start = system_now();
  if (first->users > 0 || first->is_pinned || start < first->stays_until || (start < first->moved_at + STAY_NS && host_stall(from) < LONG_STALL_NS)) return MUST_STAY;
  Mobility mobility = try_moving(request, to, from->waited);
  if (mobility == MAY_MOVE) from->waited = 0;
  else first->stays_until = start + (system_now() - start) * TIME_SHARE;
  return mobility;
}

/* Assigns that object's family to `to`. False if the deadline has passed. */
static bool bring(Identity *stray, Host *to, bool is_timed) {
  Host *from = host_of(stray);
  Request family = {.count = 1, .objects = &stray};
  if (try_moving(&family, to, INT64_MAX) == MAY_MOVE) return true;
  if (!host_take(from, is_timed)) return false;
  if (host_of(stray) == from) snapshot_objects(from, &family);
  /* Without a snapshot its history has to do. */
  if (host_of(stray) == from) {
    Buffer relatives;
    list_relatives(&family, &relatives);
    list_identity(&relatives, stray);
    assign_all(&relatives, to);
    buffer_free(&relatives);
  }
  turn_end(from);
  return true;
}

/*
 * Waits for the turn at `host`. It stops early if the call is now to go elsewhere, and for one without objects
 * `*chosen` then says where.
 */
static bool wait_or_move(Host *host, const Request *request, Host **chosen, bool is_timed) {
  Host *wished = NULL;
  bool is_taken = false;
  Waiter waiter = host_join(host);
  while (!is_taken && destination(request, *chosen) == host && placement_holds(request, host) && !(is_timed && deadline_has_passed())) {
    Host *better = needs_first_host(request) ? NULL : better_than(host);
    Mobility mobility = !better ? MUST_STAY : request->count > 0 ? try_leaving(request, host, better) : MAY_MOVE;
    if (mobility == MAY_MOVE) {
      *chosen = better;
      break;
    }
    if (mobility == NEEDS_SNAPSHOT) wished = better;
    is_taken = host_wait(&waiter, is_timed);
  }
  host_quit(&waiter);
  if (!is_taken || !wished) return is_taken;
  snapshot_objects(host, request);
  /* Those that had their turns before this one may have gone there already. */
  if (!placement_may_spread() || !placement_holds(request, host) || load_of(wished) > host->waiters) return true;
  if (try_moving(request, wished, 0) == MAY_MOVE) host->waited = 0;
  else request->objects[0]->stays_until = system_now() + STAY_NS;
  return true;
}

/* Whether the host has objects that another thread used last, and that are no relatives of the request's. */
static bool serves_others(const Host *host, const Request *request) {
  Buffer living;
  bool serves = false;
  journal_list_living(&living);
  journal_mark();
  FOR_EACH_LISTED(identity, &living) {
    bool is_other = identity->thread && identity->thread != host->holder && host_of(identity) == host;
    for (uint32_t index = 0; is_other && index < request->count; index++) is_other = request->objects[index]->is_listed && family_of(request->objects[index]) != family_of(identity);
    serves |= is_other;
  }
  buffer_free(&living);
  return serves;
}

/*
 * With the turn at the only host: assigns a huge call's objects to a second. The start of a host adds little to such a
 * call, and would be all the time of a short one that had to get out of its way.
 */
static bool makes_way(const Request *request, Host *host, bool is_timed) {
  enum { HUGE_REQUEST = 4 << 20, AMPLE_NS = 1000000000 };
  if (request->body_size < HUGE_REQUEST || request->count == 0 || host->depth > 1 || !placement_may_spread() || placement_pins(request)) return false;
  if (hosts_are_unavailable() || system_now() < request->objects[0]->stays_until || (is_timed && deadline_left(AMPLE_NS) < AMPLE_NS)) return false;
  FOR_EACH_HOST(other) if (other != host && (other->process || other->holder)) return false;
  if (!host->process || placement_gathers(operation_numbered(request->operation)) || !serves_others(host, request)) return false;
  snapshot_objects(host, request);
  if (placement_may_spread() && placement_holds(request, host)) try_moving(request, host == FIRST_HOST ? FIRST_HOST + 1 : FIRST_HOST, START_NS);
  return !placement_holds(request, host);
}

Host *placement_take(const Request *request, bool is_timed) {
  for (Host *chosen = NULL; !(is_timed && deadline_has_passed());) {
    Host *host = chosen = destination(request, chosen);
    uint32_t index = 0;
    while (index < request->count && host_of(request->objects[index]) == host) index++;
    if (index < request->count) {
      if (!bring(request->objects[index], host, is_timed)) break;
    } else if (host_try_take(host) || wait_or_move(host, request, &chosen, is_timed)) {
      if (placement_holds(request, host) && !makes_way(request, host, is_timed) && (host == FIRST_HOST || placement_may_spread())) return host;
      turn_end(host);
    }
  }
  return NULL;
}

/* Counts the objects that are assigned to `from`, and assigns them to `to`. */
static size_t reassign(const Host *from, Host *to) {
  Buffer living;
  size_t count = 0;
  journal_list_living(&living);
  FOR_EACH_LISTED(identity, &living) {
    if (host_of(identity) != from) continue;
    host_assign(to, identity);
    count++;
  }
  buffer_free(&living);
  return count;
}

static bool empty_into_first(Host *host, Buffer *reply) {
  snapshot_all(host);
  if (reassign(host, FIRST_HOST) > 0 && !turn_prepare(FIRST_HOST, reply)) return false;
  if (reassign(host, host) > 0) {
    put_error(reply, library.host_error, "The call needs all objects in one host, and some could not be made again there.");
    return false;
  }
  do_chores(host);
  host_close(host);
  return true;
}

bool placement_gather(bool is_timed, Buffer *reply) {
  bool is_gathered = true;
  gatherings++;
  for (Host *host = FIRST_HOST + 1; is_gathered && !is_confined && host < hosts + host_limit(); host++) {
    if (!host_take(host, is_timed)) return put_lateness(reply);
    is_gathered = empty_into_first(host, reply);
    turn_end(host);
  }
  return is_gathered;
}

void placement_end_gathering(bool has_mutated) {
  gatherings--;
  is_confined |= has_mutated;
}

void placement_reset(void) {
  FOR_EACH_HOST(host) if (host != FIRST_HOST) reassign(host, FIRST_HOST);
}
