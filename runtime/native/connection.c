#include "connection.h"

#include "context.h"
#include "conversation.h"
#include "deadline.h"
#include "dialogue.h"
#include "memo.h"
#include "placement.h"
#include "snapshot.h"
#include "turn.h"

/* One request on its way. */
typedef struct {
  Request *request;
  const Operation *operation;
  Buffer *reply;
  /* The host whose turn it has, or NULL. Meanwhile it claims its objects, so that they do not move. */
  Host *host;
  /* It comes from a callback or a batch, and is never given up. */
  bool is_nested;
  bool is_timed, may_repeat, is_gathering;
  /* Its host had a process when it got the turn. */
  bool found_process;
} Errand;

static Interruption *watcher;

void connection_watch(Interruption *is_interrupted) { watcher = is_interrupted; }

static Errand errand_for(Request *request, Buffer *reply) {
  const Operation *operation = operation_numbered(request->operation);
  Errand errand = {request, operation, reply, .is_nested = host_is_mine(FIRST_HOST), .may_repeat = operation->effect != EFFECT_SYNCS && !operation->runs_once};
  /* The runtime's own requests finish what a call has begun, such as taking the objects out of its result. */
  errand.is_timed = !errand.is_nested && (request->operation >= FIRST_OPERATION || request->operation == OPERATION_TEXT_WIDTH) && deadline_time() != NO_DEADLINE;
  return errand;
}

static void claim(Errand *errand, Host *host) {
  errand->host = host;
  for (uint32_t index = 0; index < errand->request->count; index++) errand->request->objects[index]->users++;
  FOR_EACH_IDENTITY(identity, errand->request) identity->thread = host->holder;
}

static void leave_host(Errand *errand) {
  if (!errand->host) return;
  for (uint32_t index = 0; index < errand->request->count; index++) errand->request->objects[index]->users--;
  if (errand->is_gathering) placement_end_gathering(false);
  turn_end(errand->host);
  errand->host = NULL;
  errand->is_gathering = false;
}

/* Gets the turn at a host that is running and has the request's objects. After a failure it may have a turn or not. */
static bool find_host(Errand *errand) {
  enum { MOST_SETBACKS = 2 };
  const Host *recovered = NULL;
  for (int setbacks = 0;; leave_host(errand)) {
    Host *host = placement_take(errand->request, errand->is_timed);
    if (!host) return put_lateness(errand->reply);
    claim(errand, host);
    errand->found_process = host->process != 0;
    /* A call that is sent only once must not go to a host that has died unnoticed. Asking closes such a one. */
    if ((!errand->may_repeat || errand->operation->is_async) && host->process) send_plain(host, OPERATION_HELLO, NULL, 0, errand->reply);
    turn_follow_rights(host, errand->operation);
    /* If that has failed in the background, doing it here gives the reason. */
    if (errand->is_timed && !host_is_ready(host) && !(host == recovered && host->has_failed)) {
      host->needs_recovery = true;
      recovered = host;
      continue;
    }
    bool is_prepared = turn_prepare(host, errand->reply), has_objects = placement_holds(errand->request, host);
    if (has_objects && (is_prepared || host == FIRST_HOST)) return is_prepared;
    /* The objects have gone back to where they were. Unless they have to be together, the call can be made there. */
    if (++setbacks <= MOST_SETBACKS) continue;
    if (is_prepared) put_error(errand->reply, library.host_error, "The call needs its objects in one host, and some could not be made again there.");
    return false;
  }
}

/* Leaves the cause in `reply`, if one of the request's objects could not be made again. */
static bool names_a_loss(const Request *request, Buffer *reply) {
  for (uint32_t index = 0; index < request->count; index++) {
    const Buffer *loss = request->objects[index]->loss;
    if (!loss) continue;
    buffer_free(reply);
    put_raw(reply, loss->data, loss->size);
    return true;
  }
  return false;
}

/* A large request is likely to take long. The host's other families can get out of its way only if they have snapshots. */
static bool may_stall_others(const Request *request) {
  enum { LARGE_REQUEST = 32 << 10 };
  return request->body_size >= LARGE_REQUEST && placement_may_spread() && system_may_have_threads();
}

/* All that comes before the request itself. */
static bool prepare(Errand *errand) {
  Request *request = errand->request;
  const Operation *operation = errand->operation;
  if (reaches_outside(operation)) surroundings_look();
  surroundings_assign(&request->surroundings, surroundings_latest());
  if (!find_host(errand)) return false;
  Host *host = errand->host;
  if ((errand->is_gathering = placement_gathers(operation)) && !placement_gather(errand->is_timed, errand->reply)) return false;
  if (errand->is_timed || may_stall_others(request)) snapshot_ahead(host, request, errand->is_timed);
  context_enter(host, request->surroundings);
  context_follow_umask(host, operation);
  if (errand->is_timed && deadline_has_passed()) return put_lateness(errand->reply);
  if (placement_pins(request)) FOR_EACH_IDENTITY(identity, request) identity->is_pinned = true;
  host->is_irreplaceable |= operation->runs_once || (operation->effect == EFFECT_SYNCS && !host_gives_snapshots);
  return true;
}

static bool changes_nothing(const Errand *errand) { return errand->operation->effect <= EFFECT_READS; }

/* Only the end of its host undoes half of a change. So such a call is given up only where nothing else is lost with that. */
static Impatience impatience_of(const Errand *errand) {
  if (!errand->may_repeat || errand->is_nested) return PATIENT;
  return (Impatience){errand->request->form == FORM_UNICODE ? watcher : NULL, errand->is_timed && (changes_nothing(errand) || host_is_replaceable(errand->host))};
}

typedef enum { ATTEMPT_ANSWERED, ATTEMPT_POSTPONED, ATTEMPT_GIVEN_UP, ATTEMPT_LOST } Attempt;

/* Waits until the request that the reply postponed is worth sending again. Other threads have the host meanwhile. */
static Attempt wait_for_work(Errand *errand) {
  Host *host = errand->host;
  Interruption *is_interrupted = impatience_of(errand).is_interrupted;
  uint64_t process = host->process;
  leave_host(errand);
  bool alive = true;
  while (alive && errand->reply->data[0] == REPLY_POSTPONED) {
    pause_for_work();
    if (is_interrupted && is_interrupted()) return put_interruption(errand->reply), ATTEMPT_GIVEN_UP;
    if ((errand->is_timed && deadline_has_passed()) || !host_take(host, errand->is_timed)) return put_lateness(errand->reply), ATTEMPT_GIVEN_UP;
    host->is_in_upkeep |= host->depth == 1;
    bool is_replaced = host->process != process;
    alive = is_replaced || ask_about_work(host, errand->reply);
    turn_end(host);
    if (is_replaced) break;
  }
  return alive ? ATTEMPT_POSTPONED : ATTEMPT_LOST;
}

static Attempt attempt(Errand *errand) {
  Request *request = errand->request;
  Buffer *reply = errand->reply;
  if (!prepare(errand)) return ATTEMPT_GIVEN_UP;
  if (names_a_loss(request, reply)) return ATTEMPT_ANSWERED;
  /* What it would take to repeat a call decides whether its objects are worth moving. */
  bool is_clocked = !host_gives_snapshots && library.is_side_by_side && (request->made || !changes_nothing(errand));
  int64_t start = is_clocked ? system_now() : 0;
  bool reached = send_request(errand->host, request, reply, impatience_of(errand));
  if (is_clocked) request->duration = system_now() - start;
  if (reached) return reply->data[0] == REPLY_POSTPONED ? wait_for_work(errand) : ATTEMPT_ANSWERED;
  return errand->host->is_abandoned || reply->data[0] == REPLY_INTERRUPTED ? ATTEMPT_GIVEN_UP : ATTEMPT_LOST;
}

static bool reach_host(Errand *errand) {
  for (bool may_replace = errand->may_repeat;; leave_host(errand)) {
    Attempt outcome = attempt(errand);
    if (outcome == ATTEMPT_POSTPONED) continue;
    /* A host that died is replaced once. If the call kills that one too, the call is to blame. */
    if (outcome != ATTEMPT_LOST || !may_replace || !errand->found_process) return outcome == ATTEMPT_ANSWERED;
    may_replace = false;
  }
}

/* A call that changes nothing may run on, and what it makes is let go of. Any other ends with its host. */
static void give_up(Errand *errand) {
  Host *host = errand->host;
  if (errand->request->made) host_leave_chore(host, OPERATION_RELEASE, errand->request->made->id);
  if (changes_nothing(errand)) return;
  channel_kill(&host->channel);
  host_close(host);
  host->needs_recovery = true;
}

/* A constructor that cannot fail is left to the replay for the next process, if there is none now. */
static bool is_left_to_replay(const Errand *errand) {
  const Host *host = errand->host;
  return errand->operation->always_makes && !errand->operation->runs_once && errand->reply->data[0] != REPLY_INTERRUPTED && host && !host->process &&
         placement_holds(errand->request, host);
}

/* What a callback does can only be repeated within its call, and an object that was given a callback may use it. */
static bool is_tied_to_callbacks(const Errand *errand) {
  bool is_tied = errand->is_nested && dialogue_is_running();
  for (uint32_t index = 0; index < errand->request->count; index++) is_tied |= errand->request->objects[index]->callback != NULL;
  return is_tied;
}

static void place_new_objects(const Request *request, Host *host) {
  FOR_EACH_IDENTITY(identity, request) {
    if (identity != request->made && request->operation != OPERATION_RESTORE) continue;
    identity->host = (uint8_t)(host - hosts);
    identity->process = host->process;
  }
}

/* Gets the reply, to the request itself or with a `ticket` to the call that it started, and keeps the journal. */
static bool carry_out(Errand *errand, const Ticket *ticket) {
  Request *request = errand->request;
  const Operation *operation = errand->operation;
  Buffer *reply = errand->reply;
  request->made = operation->makes != MAKES_NOTHING ? identity_new() : NULL;
  bool has_effect = request->made || operation->effect == EFFECT_ADVANCES || operation->effect == EFFECT_MUTATES;
  bool reached = ticket ? collect_task(errand->host, ticket, request->made, reply) : reach_host(errand);
  Host *host = errand->host;
  if (reached && host != FIRST_HOST) reached = refuse_callbacks(host, reply, PATIENT);
  bool had_callbacks = reached && reply->data[0] == REPLY_CALLBACK;
  if (has_effect && (had_callbacks || ticket || is_tied_to_callbacks(errand))) FOR_EACH_IDENTITY(identity, request) identity->is_pinned = true;
  size_t place = had_callbacks ? journal_hold() : 0;
  if (had_callbacks) reached = dialogue_run(reply, has_effect, errand->is_timed && errand->may_repeat);

  bool happened = reached ? is_success(reply) : !had_callbacks && is_left_to_replay(errand);
  if (host && host->is_abandoned) give_up(errand);
  if (happened) place_new_objects(request, host);
  /* A call that a callback made fail may have done half of its work, and will do the same again. */
  bool recorded = had_callbacks ? journal_end_hold(place, reached && has_effect ? request : NULL)
                                : !happened || !has_effect || (host == FIRST_HOST ? journal_append : journal_append_aside)(request);
  if (!recorded) put_error(reply, library.host_error, "Out of memory.");
  if (!happened && request->made) {
    request->made->alive = false;
    identity_drop(request->made);
    request->made = NULL;
  }
  if (operation->effect >= EFFECT_MUTATES || operation->drops_memos) memos_forget();
  if (errand->is_gathering) placement_end_gathering(reached && operation->effect == EFFECT_MUTATES);
  errand->is_gathering = false;
  if (host) host->has_changed |= has_effect;
  if (host && !host->is_abandoned) snapshot_as_needed(host, request, reached && operation->effect == EFFECT_SYNCS);
  surroundings_assign(&request->surroundings, NULL);
  leave_host(errand);
  return had_callbacks;
}

bool connection_start(const Request *given, Ticket *ticket, Buffer *reply) {
  Request request = *given;
  lock_enter();
  Errand errand = errand_for(&request, reply);
  bool started = prepare(&errand) && !names_a_loss(&request, reply) && start_task(errand.host, &request, ticket, reply, (Impatience){.is_timed = errand.is_timed}) && is_success(reply);
  if (started && errand.is_timed) ticket_limit(ticket, deadline_time());
  if (errand.is_gathering) placement_end_gathering(errand.operation->effect == EFFECT_MUTATES);
  errand.is_gathering = false;
  surroundings_assign(&request.surroundings, NULL);
  leave_host(&errand);
  lock_leave();
  return started;
}

/* Whoever has the turn does it, so that nobody waits for a busy host just to give something up. */
static void leave_chore(Host *host, uint32_t operation, double id) {
  host_leave_chore(host, operation, id);
  if (!host_try_take(host)) return;
  host->is_in_upkeep |= host->depth == 1;
  do_chores(host);
  turn_end(host);
}

void connection_cancel(const Ticket *ticket) {
  lock_enter();
  if (FIRST_HOST->process == ticket->host) {
    FIRST_HOST->tasks--;
    leave_chore(FIRST_HOST, OPERATION_CANCEL, ticket->id);
  }
  /* It may have done half of its work. */
  memos_forget();
  lock_leave();
}

void connection_collect(Request *request, const Ticket *ticket, Buffer *reply) {
  if (ticket->is_late) {
    connection_cancel(ticket);
    put_lateness(reply);
    return;
  }
  lock_enter();
  Errand errand = errand_for(request, reply);
  host_take(FIRST_HOST, false);
  claim(&errand, FIRST_HOST);
  surroundings_assign(&request->surroundings, surroundings_latest());
  carry_out(&errand, ticket);
  lock_leave();
}

bool connection_call(Request *request, Buffer *reply) {
  if (operation_numbered(request->operation)->is_async) {
    Ticket ticket = {.deliver = NULL};
    if (!connection_start(request, &ticket, reply)) return false;
    ticket_wait(&ticket);
    connection_collect(request, &ticket, reply);
    return false;
  }
  lock_enter();
  Errand errand = errand_for(request, reply);
  bool had_callbacks = carry_out(&errand, NULL);
  lock_leave();
  return had_callbacks;
}

Identity *connection_new_identity(void) {
  lock_enter();
  Identity *identity = identity_new();
  lock_leave();
  return identity;
}

/* Disposing of an object may run callbacks, which belong on this thread, or change what the whole engine shares. */
static bool must_release_in_person(const Host *host) {
  return host == FIRST_HOST && (callbacks_exist() || (!placement_may_spread() && !host->is_in_upkeep && !host->is_abandoned));
}

static void release_in_person(Identity *identity) {
  Buffer reply;
  buffer_init(&reply);
  Request release = release_of(&identity);
  identity->users++;
  host_take(FIRST_HOST, false);
  FIRST_HOST->is_in_upkeep |= FIRST_HOST->depth == 1;
  identity->users--;
  identity->alive = false;
  if (identity->process != FIRST_HOST->process) host_leave_chore(host_running(identity->process), OPERATION_RELEASE, identity->id);
  else if (send_request(FIRST_HOST, &release, &reply, PATIENT) && reply.data[0] == REPLY_CALLBACK) {
    size_t place = journal_hold();
    dialogue_run(&reply, false, false);
    journal_end_hold(place, NULL);
  }
  turn_end(FIRST_HOST);
  buffer_free(&reply);
}

void connection_release(Identity *identity) {
  lock_enter();
  Host *host = host_running(identity->process);
  if (host && must_release_in_person(host)) release_in_person(identity);
  else {
    identity->alive = false;
    if (host) leave_chore(host, OPERATION_RELEASE, identity->id);
  }
  size_t mentions = identity->references;
  identity_drop(identity);
  /* The caller may be waiting for an implementation that this object had to be let go of. */
  if (callbacks_exist()) journal_compact_soon(mentions);
  lock_leave();
}

bool connection_begin_batch(size_t *batch, Buffer *reply) {
  lock_enter();
  bool is_timed = !host_is_mine(FIRST_HOST);
  if ((is_timed && deadline_has_passed()) || !host_take(FIRST_HOST, is_timed)) {
    lock_leave();
    return put_lateness(reply);
  }
  *batch = journal_hold();
  lock_pause();
  return true;
}

void connection_end_batch(size_t batch) {
  lock_resume();
  journal_end_hold(batch, NULL);
  turn_end(FIRST_HOST);
  lock_leave();
}
