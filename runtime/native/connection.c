#include "connection.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <unistd.h>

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
  pthread_mutex_unlock(&mutex);
  pthread_setcancelstate(saved_cancel_state, NULL);
  errno = saved_errno;
}

/* The parent keeps the host. The child starts one of its own when it first needs one. */
static void after_fork_in_child(void) {
  channel_close();
  connection_unlock();
}

__attribute__((constructor)) static void prepare_for_forks(void) { pthread_atfork(connection_lock, connection_unlock, after_fork_in_child); }

static bool send_request(const Request *request, Buffer *reply) {
  Buffer header;
  buffer_init(&header);
  put_unsigned(&header, request->operation);
  put_byte(&header, request->form);
  put_byte(&header, request->count);
  put_double(&header, request->made ? request->made->id : 0);
  for (int index = 0; index < request->count; index++) put_double(&header, request->objects[index]->id);
  if (channel_exchange(&header, request->body, request->body_size, reply)) return true;
  put_error(reply, library.host_error, "%s", channel_trouble());
  return false;
}

static bool send_release(Identity *identity, Buffer *reply) {
  return send_request(&(Request){.operation = OPERATION_RELEASE, .count = 1, .objects = {identity}}, reply);
}

static bool greet(Buffer *reply) {
  if (!send_request(&(Request){.operation = OPERATION_HELLO}, reply)) return false;
  Reader in = {reply->data, reply->data + reply->size, NULL, false};
  take_bool(&in);
  Reader theirs = take_frame(&in);
  size_t size = (size_t)(theirs.end - theirs.at);
  if (size == strlen(library.checksum) && memcmp(theirs.at, library.checksum, size) == 0) return true;
  put_error(reply, library.host_error, "The library was generated from spec %s, and its host from spec %.*s. Build the bindings again.",
            library.checksum, (int)(size < 64 ? size : 64), theirs.at);
  channel_close();
  return false;
}

/* A call that fails now, say for a file that has gone, leaves its object missing. Using that is an error. */
static bool replay(Buffer *reply) {
  journal_compact();
  for (size_t at = 0; at < journal_length(); at++) {
    if (!send_request(&journal_at(at)->request, reply)) return false;
  }
  for (size_t at = 0; at < journal_length(); at++) {
    Identity *made = journal_at(at)->request.made;
    if (made && !made->alive && !send_release(made, reply)) return false;
  }
  __atomic_add_fetch(&connection_generation, 1, __ATOMIC_RELEASE);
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

void connection_call(Request *request, Buffer *reply) {
  const Operation *operation = operation_numbered(request->operation);
  request->made = NULL;
  if (!channel_fits(request->body_size)) {
    put_error(reply, library.usage_error, "The arguments are over the limit of 256 MB for one call.");
    return;
  }
  connection_lock();
  if (operation->makes != MAKES_NOTHING) request->made = identity_new();
  bool reached = reach_host(request, operation, reply);
  if (reply->spoiled || reply->size == 0) put_error(reply, library.host_error, "Out of memory.");
  bool happened = reached ? reply->data[0] == 0 : operation->always_makes;
  bool has_effect = request->made || operation->effect == EFFECT_ADVANCES || operation->effect == EFFECT_MUTATES;
  if (happened && has_effect && !journal_append(request)) put_error(reply, library.host_error, "Out of memory.");
  if (!happened) {
    identity_drop(request->made);
    request->made = NULL;
  }
  if (operation->effect >= EFFECT_MUTATES) __atomic_add_fetch(&connection_generation, 1, __ATOMIC_RELEASE);
  connection_unlock();
}

void connection_release(Identity *identity) {
  Buffer reply;
  buffer_init(&reply);
  connection_lock();
  identity->alive = false;
  if (channel_is_open()) send_release(identity, &reply);
  identity_drop(identity);
  connection_unlock();
  buffer_free(&reply);
}
