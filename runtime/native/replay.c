/*
 * A replay works on a copy of the records that it needs, in which stand-ins take the place of the objects. The journal
 * goes on changing meanwhile, for other hosts. And an object that is only needed to make another gets an id of its
 * own, since the real one may be in this very host, in a later state.
 */
#include "replay.h"

#include "context.h"
#include "conversation.h"
#include "memo.h"

/* An object that could not be moved is not tried again for this long. */
static const int64_t SETBACK_NS = 30000000000;

typedef struct {
  Request request;
  size_t times;
  bool is_inner;
} Step;

typedef struct {
  Identity identity;
  /* The object that it becomes, or NULL if it is let go of in the end. */
  Identity *real;
} StandIn;

typedef struct {
  Step *steps;
  StandIn *stand_ins;
  /* The objects of all the steps. */
  Identity **objects;
  size_t step_count, stand_in_count;
} Plan;

static Identity *stand_in_for(const Plan *plan, const Identity *identity) { return identity ? &plan->stand_ins[identity->number - 1].identity : NULL; }

static bool make_plan(Plan *plan, const Buffer *arrivals, bool is_new) {
  size_t mentions = 0;
  journal_mark_for(arrivals);
  *plan = (Plan){.stand_in_count = journal_number_kept()};
  for (size_t at = 0; at < journal_length(); at++) mentions += journal_at(at)->kept ? journal_at(at)->request.count : 0;
  plan->steps = calloc(journal_length() + 1, sizeof *plan->steps);
  plan->stand_ins = calloc(plan->stand_in_count + 1, sizeof *plan->stand_ins);
  plan->objects = calloc(mentions + 1, sizeof *plan->objects);
  if (!plan->steps || !plan->stand_ins || !plan->objects || arrivals->spoiled) return false;

  Identity **objects = plan->objects;
  for (size_t at = 0; at < journal_length(); at++) {
    const Record *record = journal_at(at);
    const Request *request = &record->request;
    /* What a plain function has changed is in the process already, unless that is new. */
    if (!record->kept || (!is_new && !record->is_inner && request->count == 0 && !request->made)) continue;
    Step *step = &plan->steps[plan->step_count++];
    *step = (Step){*request, record->times, record->is_inner};
    step->request.made = stand_in_for(plan, request->made);
    step->request.objects = objects;
    for (uint32_t index = 0; index < request->count; index++) *objects++ = stand_in_for(plan, request->objects[index]);
    FOR_EACH_IDENTITY(identity, request) stand_in_for(plan, identity)->is_part = identity->is_part;
  }
  for (size_t at = 0; at < plan->stand_in_count; at++) plan->stand_ins[at].identity.id = identity_next_id();
  FOR_EACH_LISTED(identity, arrivals) {
    if (identity->number == 0) continue;
    plan->stand_ins[identity->number - 1].real = identity;
    stand_in_for(plan, identity)->id = identity->id;
  }
  return true;
}

static void free_plan(Plan *plan) {
  for (size_t at = 0; plan->stand_ins && at < plan->stand_in_count; at++) identity_lose(&plan->stand_ins[at].identity, NULL);
  free(plan->steps);
  free(plan->stand_ins);
  free(plan->objects);
}

static void lose(const Request *request, const Buffer *reply) {
  Buffer loss;
  buffer_init(&loss);
  Reader in = rest_of(reply);
  uint32_t kind = take_unsigned(&in);
  Reader message = take_frame(&in);
  put_error(&loss, kind, "The object could not be made again in a new host. %.*s", (int)(message.end - message.at), message.at);
  const Buffer *cause = &loss;
  for (uint32_t index = 0; index < request->count; index++) {
    if (request->objects[index]->loss) cause = request->objects[index]->loss;
  }
  if (request->made) identity_lose(request->made, cause);
  const Operation *operation = operation_numbered(request->operation);
  bool changes_all = request->operation == OPERATION_RESTORE || (operation->runs_once && operation->effect == EFFECT_MUTATES && !operation->is_method && !request->made);
  uint32_t changed = changes_all ? request->count : operation->is_method && (!request->made || (operation->runs_once && operation->effect == EFFECT_MUTATES));
  for (uint32_t index = 0; index < changed; index++) {
    if (!request->objects[index]->loss && !request->objects[index]->is_part) identity_lose(request->objects[index], cause);
  }
  buffer_free(&loss);
}

static bool repeat(Host *host, const Request *request, Buffer *reply) {
  const Operation *operation = operation_numbered(request->operation);
  if (operation->runs_once) {
    put_error(reply, library.host_error, "The spec's \"effect\" does not let %s be repeated.", operation->name);
    return true;
  }
  context_enter(host, request->surroundings);
  if (operation->is_async) {
    Ticket ticket = {.deliver = NULL};
    bool alive = start_task(host, request, &ticket, reply, PATIENT);
    if (!is_success(reply)) return alive;
    lock_pause();
    ticket_wait(&ticket);
    lock_resume();
    return collect_task(host, &ticket, request->made, reply);
  }
  bool alive = send_request(host, request, reply, PATIENT);
  while (alive && reply->data[0] == REPLY_POSTPONED) {
    pause_for_work();
    alive = ask_about_work(host, reply) && (reply->data[0] == REPLY_POSTPONED || send_request(host, request, reply, PATIENT));
  }
  return alive;
}

static bool take_step(Host *host, const Plan *plan, size_t at, Buffer *reply) {
  const Request *request = &plan->steps[at].request;
  for (uint32_t index = 0; request->operation == OPERATION_RESTORE && index < request->count; index++) identity_lose(request->objects[index], NULL);
  for (size_t time = 0; time < plan->steps[at].times; time++) {
    if (!repeat(host, request, reply)) return false;
  }
  bool goes_on = at + 1 < plan->step_count && plan->steps[at + 1].is_inner;
  /* A call with callbacks is recorded even if it failed, and then its failure answers the last of their results. */
  if (reply->data[0] == REPLY_FAILURE && request->operation != OPERATION_RETURN) lose(request, reply);
  /* A replay never runs the caller's code. */
  return goes_on || refuse_callbacks(host, reply, PATIENT);
}

/* False if no process has it any more. */
static bool send_back(Identity *identity) {
  Host *origin = host_running(identity->process);
  if (origin) host_assign(origin, identity);
  identity->stays_until = system_now() + SETBACK_NS;
  return origin != NULL;
}

/* Those that are moving arrive all together or not at all, so that no family is parted. */
static void settle_in(Host *host, const Plan *plan) {
  bool is_whole = true;
  for (const StandIn *each = plan->stand_ins; each < plan->stand_ins + plan->stand_in_count; each++) {
    if (each->real && each->identity.loss && !each->real->loss) is_whole = false;
  }
  for (const StandIn *each = plan->stand_ins; each < plan->stand_ins + plan->stand_in_count; each++) {
    Identity *real = each->real;
    if (!real || !real->alive || (!is_whole && send_back(real))) {
      host_leave_chore(host, OPERATION_RELEASE, each->identity.id);
      continue;
    }
    host_leave_chore(host_running(real->process), OPERATION_RELEASE, real->id);
    real->process = host->process;
    identity_lose(real, each->identity.loss);
  }
}

static void list_arrivals(const Host *host, Buffer *arrivals) {
  Buffer living;
  journal_list_living(&living);
  buffer_init(arrivals);
  FOR_EACH_LISTED(identity, &living) if (host_of(identity) == host && !has_arrived(identity)) list_identity(arrivals, identity);
  arrivals->spoiled |= living.spoiled;
  buffer_free(&living);
}

bool replay(Host *host, bool is_new, Buffer *reply) {
  Buffer arrivals;
  Plan plan;
  /* An object that comes back must not meet the release of the copy that it once left here. */
  do_chores(host);
  if (is_new) journal_compact();
  list_arrivals(host, &arrivals);
  host->has_arrivals = false;
  journal_pin();
  identities_claim(&arrivals);
  bool alive = make_plan(&plan, &arrivals, is_new);
  if (!alive) put_error(reply, library.host_error, "Out of memory.");
  for (size_t at = 0; alive && at < plan.step_count; at++) alive = take_step(host, &plan, at, reply);
  if (alive) settle_in(host, &plan);
  else host->has_arrivals = true;
  identities_unclaim(&arrivals);
  journal_unpin();
  free_plan(&plan);
  buffer_free(&arrivals);
  do_chores(host);
  if (is_new) memos_forget();
  return alive;
}

void turn_away_arrivals(Host *host) {
  Buffer arrivals;
  list_arrivals(host, &arrivals);
  FOR_EACH_LISTED(identity, &arrivals) if (!send_back(identity)) host_assign(FIRST_HOST, identity);
  buffer_free(&arrivals);
}
