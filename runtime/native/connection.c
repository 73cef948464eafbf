#include "connection.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <unistd.h>

#include "call.h"
#include "channel.h"

uint64_t connection_generation = 1;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
/* How often this thread has taken the lock, and what it had of errno and cancellation before. */
static _Thread_local int depth, saved_errno, saved_cancel_state;
/* The folder and environment that the host was last told of. */
static Buffer context = {.data = context.small, .capacity = sizeof context.small};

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

static void forget_memos(void) { __atomic_add_fetch(&connection_generation, 1, __ATOMIC_RELEASE); }

/* The parent keeps the host. The child starts one of its own when it first needs one. */
static void after_fork_in_child(void) {
  channel_close();
  connection_unlock();
}

__attribute__((constructor)) static void prepare_for_forks(void) { pthread_atfork(connection_lock, connection_unlock, after_fork_in_child); }

bool request_fits(const Request *request) { return channel_fits(request->body_size + request->count * sizeof(double)); }

static bool send_request(const Request *request, Buffer *reply) {
  Buffer header;
  buffer_init(&header);
  put_unsigned(&header, request->operation);
  put_byte(&header, request->form);
  put_unsigned(&header, request->count);
  put_double(&header, request->made ? request->made->id : 0);
  for (uint32_t index = 0; index < request->count; index++) put_double(&header, request->objects[index]->id);
  bool alive = channel_exchange(&header, request->body, request->body_size, reply);
  if (!alive) put_error(reply, library.host_error, "%s", channel_trouble());
  else if (reply->spoiled || reply->size == 0) put_error(reply, library.host_error, "Out of memory.");
  buffer_free(&header);
  return alive;
}

static Request release_of(Identity **identity) { return (Request){.operation = OPERATION_RELEASE, .count = 1, .objects = identity}; }

static Request return_of(const Buffer *reply) { return (Request){.operation = OPERATION_RETURN, .body = reply->data, .body_size = reply->size}; }

/* Runs callbacks for as long as the host sends them in place of a reply. False if the host has gone. */
static bool run_callbacks(Buffer *reply, bool are_recorded) {
  bool alive = true;
  for (uint64_t host = channel_number(); alive && reply->data[0] == REPLY_CALLBACK;) {
    /* The call may have changed anything by now, and the callback may ask. */
    forget_memos();
    Call call;
    Request result;
    Buffer identities;
    buffer_init(&identities);
    callback_run(&call, reply);
    if (!callback_succeeded(&call) || !call_request(&call, &result, &identities)) result = return_of(&call.reply);
    if ((alive = channel_number() == host)) alive = send_request(&result, reply);
    else put_error(reply, library.host_error, "The host has ended, or this process was forked, during a callback.");
    if (alive && are_recorded) journal_append(&result);
    buffer_free(&identities);
    callback_end(&call);
  }
  return alive;
}

static bool greet(Buffer *reply) {
  if (!send_request(&(Request){.operation = OPERATION_HELLO}, reply)) return false;
  Reader in = reader_of(reply->data, reply->size);
  take_bool(&in);
  Reader theirs = take_frame(&in);
  size_t size = (size_t)(theirs.end - theirs.at);
  if (size == strlen(library.checksum) && memcmp(theirs.at, library.checksum, size) == 0) return true;
  put_error(reply, library.host_error, "The library was generated from spec %s, and its host from spec %.*s. Build the bindings again.",
            library.checksum, (int)(size < 64 ? size : 64), theirs.at);
  channel_close();
  return false;
}

/* Fails each callback for which the journal has no result. A replay never runs the caller's code. */
static bool refuse_callbacks(Buffer *reply) {
  Buffer refusal;
  buffer_init(&refusal);
  put_error(&refusal, library.host_error, "A callback is not run again for a new host.");
  Request request = return_of(&refusal);
  bool alive = true;
  while (alive && reply->data[0] == REPLY_CALLBACK) alive = send_request(&request, reply);
  buffer_free(&refusal);
  return alive;
}

/* A call that fails now, say for a file that has gone, leaves its object missing. Using that is an error. */
static bool replay(Buffer *reply) {
  journal_compact();
  for (size_t at = 0; at < journal_length(); at++) {
    for (size_t time = 0; time < journal_at(at)->times; time++) {
      if (!send_request(&journal_at(at)->request, reply)) return false;
    }
    bool goes_on = at + 1 < journal_length() && journal_at(at + 1)->is_inner;
    if (!goes_on && !refuse_callbacks(reply)) return false;
  }
  for (size_t at = 0; at < journal_length(); at++) {
    Identity *made = journal_at(at)->request.made;
    Request release = release_of(&made);
    if (made && !made->alive && !(send_request(&release, reply) && refuse_callbacks(reply))) return false;
  }
  forget_memos();
  return true;
}

static bool ensure_host(Buffer *reply) {
  if (channel_is_open()) return true;
  if (channel_open()) return greet(reply) && replay(reply);
  put_error(reply, library.host_error, "%s", channel_trouble());
  return false;
}

/* Relative paths and settings from the environment mean what they mean to the caller now. */
static bool note_context(Buffer *reply) {
  char folder[PATH_MAX];
  Buffer now;
  buffer_init(&now);
  put_string(&now, getcwd(folder, sizeof folder));
  size_t frame = open_frame(&now);
  uint32_t count = 0;
  while (environ && environ[count]) count++;
  put_unsigned(&now, count);
  for (uint32_t index = 0; index < count; index++) put_string(&now, environ[index]);
  close_frame(&now, frame);

  bool alive = true;
  Request request = {.operation = OPERATION_CONTEXT, .body = now.data, .body_size = now.size};
  bool differs = !now.spoiled && (now.size != context.size || memcmp(now.data, context.data, now.size) != 0);
  if (differs && journal_append(&request)) {
    buffer_free(&context);
    put_raw(&context, now.data, now.size);
    alive = !channel_is_open() || send_request(&request, reply);
  }
  buffer_free(&now);
  return alive;
}

static bool reach_host(const Request *request, const Operation *operation, Buffer *reply) {
  bool uses_context = !operation->is_method || operation->effect >= EFFECT_MUTATES;
  /* A host that died is replaced once. If the call kills that one too, the call is to blame. */
  for (int attempt = 0; attempt < 2; attempt++) {
    bool was_running = channel_is_open();
    if ((!uses_context || note_context(reply)) && ensure_host(reply) && send_request(request, reply)) return true;
    if (!was_running) break;
  }
  return false;
}

bool connection_call(Request *request, Buffer *reply) {
  const Operation *operation = operation_numbered(request->operation);
  connection_lock();
  request->made = operation->makes != MAKES_NOTHING ? identity_new() : NULL;
  bool has_effect = request->made || operation->effect == EFFECT_ADVANCES || operation->effect == EFFECT_MUTATES;
  bool reached = reach_host(request, operation, reply), had_callbacks = reached && reply->data[0] == REPLY_CALLBACK;
  size_t place = had_callbacks ? journal_hold() : 0;
  if (had_callbacks) reached = run_callbacks(reply, has_effect);

  bool happened = reached ? reply->data[0] == REPLY_SUCCESS : operation->always_makes && !had_callbacks;
  /* A call that a callback made fail may have done half of its work, and will do the same again. */
  bool recorded = had_callbacks ? journal_end_hold(place, reached && has_effect ? request : NULL) : !happened || !has_effect || journal_append(request);
  if (!recorded) put_error(reply, library.host_error, "Out of memory.");
  if (!happened && request->made) {
    request->made->alive = false;
    identity_drop(request->made);
    request->made = NULL;
  }
  if (operation->effect >= EFFECT_MUTATES) forget_memos();
  connection_unlock();
  return had_callbacks;
}

void connection_release(Identity *identity) {
  Buffer reply;
  buffer_init(&reply);
  connection_lock();
  identity->alive = false;
  Request release = release_of(&identity);
  if (channel_is_open() && send_request(&release, &reply) && reply.data[0] == REPLY_CALLBACK) {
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
