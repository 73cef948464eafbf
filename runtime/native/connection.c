#include "connection.h"

#include <errno.h>
#include <pthread.h>

#include "call.h"
#include "channel.h"
#include "context.h"
#include "conversation.h"
#include "replay.h"

uint64_t connection_generation = 1;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
/* How often this thread has taken the lock, and what it had of errno and cancellation before. */
static _Thread_local int depth, saved_errno, saved_cancel_state;
static Interruption *watcher;

void connection_lock(void) {
  if (depth++ > 0) return;
  saved_errno = errno;
  /* A thread that was cancelled while waiting for the host would keep the lock for ever. */
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &saved_cancel_state);
  pthread_mutex_lock(&mutex);
}

void connection_unlock(void) {
  if (--depth > 0) return;
  Callback *retired = callbacks_retired();
  int error = saved_errno;
  pthread_mutex_unlock(&mutex);
  pthread_setcancelstate(saved_cancel_state, NULL);
  callbacks_release(retired);
  errno = error;
}

void connection_watch(Interruption *is_interrupted) { watcher = is_interrupted; }

void connection_forget_memos(void) { __atomic_add_fetch(&connection_generation, 1, __ATOMIC_RELEASE); }

/* The child may no longer be able to read the files that its objects were made from. */
static void before_fork(void) {
  connection_lock();
  snapshot_all();
  tickets_before_fork();
}

static void after_fork_in_parent(void) {
  tickets_after_fork(false);
  connection_unlock();
}

/* The parent keeps the host. The child starts one of its own when it first needs one. */
static void after_fork_in_child(void) {
  tickets_after_fork(true);
  channel_close();
  connection_unlock();
}

__attribute__((constructor)) static void prepare_for_forks(void) { pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child); }

bool request_fits(const Request *request) { return channel_fits(request->body_size + request->count * sizeof(double)); }

static bool greet(Buffer *reply) {
  if (!send_request(&(Request){.operation = OPERATION_HELLO}, reply, NULL)) return false;
  Reader in = rest_of(reply), theirs = take_frame(&in);
  size_t size = (size_t)(theirs.end - theirs.at);
  host_gives_snapshots = take_bool(&in);
  if (size == strlen(library.checksum) && memcmp(theirs.at, library.checksum, size) == 0) return true;
  put_error(reply, library.host_error, "The library was generated from spec %s, and its host from spec %.*s. Build the bindings again.",
            library.checksum, (int)(size < 64 ? size : 64), theirs.at);
  channel_close();
  return false;
}

static bool ensure_host(Buffer *reply) {
  if (channel_is_open()) return true;
  context_inherited();
  if (channel_open()) return greet(reply) && replay(reply);
  put_error(reply, library.host_error, "%s", channel_trouble());
  return false;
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

/* A call that is sent only once must not go to a host that has died unnoticed. Asking closes such a channel. */
static void check_host(Buffer *reply) {
  if (channel_is_open()) send_request(&(Request){.operation = OPERATION_HELLO}, reply, NULL);
}

static bool prepare_host(const Operation *operation, Buffer *reply) {
  context_follow_rights(operation);
  context_note(operation);
  return ensure_host(reply);
}

static bool reach_host(const Request *request, const Operation *operation, Buffer *reply) {
  bool may_repeat = operation->effect != EFFECT_SYNCS && !operation->runs_once;
  /* What may not be repeated is not given up halfway, and neither is a call from a callback. */
  Interruption *is_interrupted = request->form == FORM_UNICODE && may_repeat && depth == 1 ? watcher : NULL;
  if (!may_repeat) check_host(reply);
  /* A host that died is replaced once. If the call kills that one too, the call is to blame. */
  for (bool may_replace = may_repeat && channel_is_open();;) {
    if (!prepare_host(operation, reply)) return false;
    if (names_a_loss(request, reply)) return true;
    bool reached = send_request(request, reply, is_interrupted);
    if (reached && reply->data[0] != REPLY_POSTPONED) return true;
    if (reached && wait_for_work(reply, depth > 1, is_interrupted)) continue;
    if (!may_replace || reply->data[0] == REPLY_INTERRUPTED) return false;
    may_replace = false;
  }
}

bool connection_start(const Request *request, Ticket *ticket, Buffer *reply) {
  connection_lock();
  check_host(reply);
  bool started = prepare_host(operation_numbered(request->operation), reply) && !names_a_loss(request, reply) && start_task(request, ticket, reply) && is_success(reply);
  connection_unlock();
  return started;
}

void connection_cancel(const Ticket *ticket) {
  Buffer reply;
  buffer_init(&reply);
  connection_lock();
  send_ticket(OPERATION_CANCEL, ticket, NULL, &reply);
  /* It may have done half of its work. */
  connection_forget_memos();
  connection_unlock();
  buffer_free(&reply);
}

/* Gets the reply, to the request itself or with a `ticket` to the call that it started, and keeps the journal. */
static bool carry_out(Request *request, const Ticket *ticket, Buffer *reply) {
  const Operation *operation = operation_numbered(request->operation);
  connection_lock();
  request->made = operation->makes != MAKES_NOTHING ? identity_new() : NULL;
  bool has_effect = request->made || operation->effect == EFFECT_ADVANCES || operation->effect == EFFECT_MUTATES;
  bool reached = ticket ? send_ticket(OPERATION_COLLECT, ticket, request->made, reply) : reach_host(request, operation, reply);
  bool had_callbacks = reached && reply->data[0] == REPLY_CALLBACK;
  size_t place = had_callbacks ? journal_hold() : 0;
  if (had_callbacks) reached = run_callbacks(reply, has_effect);

  /* A constructor that cannot fail is left to the replay for the next host. */
  bool happened = reached ? is_success(reply) : !operation->runs_once && operation->always_makes && !had_callbacks && reply->data[0] != REPLY_INTERRUPTED;
  /* A call that a callback made fail may have done half of its work, and will do the same again. */
  bool recorded = had_callbacks ? journal_end_hold(place, reached && has_effect ? request : NULL) : !happened || !has_effect || journal_append(request);
  if (!recorded) put_error(reply, library.host_error, "Out of memory.");
  if (!happened && request->made) {
    request->made->alive = false;
    identity_drop(request->made);
    request->made = NULL;
  }
  if (operation->effect >= EFFECT_MUTATES || operation->drops_memos) connection_forget_memos();
  snapshot_as_needed(request, reached && operation->effect == EFFECT_SYNCS);
  connection_unlock();
  return had_callbacks;
}

void connection_collect(Request *request, const Ticket *ticket, Buffer *reply) { carry_out(request, ticket, reply); }

bool connection_call(Request *request, Buffer *reply) {
  if (!operation_numbered(request->operation)->is_async) return carry_out(request, NULL, reply);
  Ticket ticket = {.deliver = NULL};
  if (!connection_start(request, &ticket, reply)) return false;
  ticket_wait(&ticket);
  return carry_out(request, &ticket, reply);
}

void connection_release(Identity *identity) {
  Buffer reply;
  buffer_init(&reply);
  connection_lock();
  identity->alive = false;
  Request release = release_of(&identity);
  if (channel_is_open() && send_request(&release, &reply, NULL) && reply.data[0] == REPLY_CALLBACK) {
    size_t place = journal_hold();
    run_callbacks(&reply, false);
    journal_end_hold(place, NULL);
  }
  size_t mentions = identity->references;
  identity_drop(identity);
  /* The caller may be waiting for an implementation that this object had to be let go of. */
  if (callbacks_exist()) journal_compact_soon(mentions);
  connection_unlock();
  buffer_free(&reply);
}
