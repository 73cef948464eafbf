#include "turn.h"

#include "context.h"
#include "conversation.h"
#include "deadline.h"
#include "replay.h"
#include "snapshot.h"

/* A call that was given up may run on for about as long as it would take to replace its host. */
static const double GRACE_SECONDS = 0.05;
static const int64_t RETRY_NS = 30000000000;

static int64_t unavailable_until;

/* A host that cannot take the rights on is let go of, so that its next process is started with them. */
static bool follow_rights(Host *host) {
  RightsOutcome outcome = context_follow_rights(host);
  if (outcome == RIGHTS_REFUSED) {
    snapshot_all(host);
    host_close(host);
  }
  return outcome != RIGHTS_SAME;
}

void turn_follow_rights(Host *host, const Operation *operation) {
  if (!context_doubts_rights(host, operation) || !follow_rights(host)) return;
  FOR_EACH_HOST(other) {
    if (other == host || !other->process) continue;
    other->has_stale_rights = true;
    if (host_try_take(other)) turn_end(other);
  }
}

static bool greet(Host *host, Buffer *reply) {
  if (!send_plain(host, OPERATION_HELLO, NULL, 0, reply)) return false;
  Reader in = rest_of(reply), theirs = take_frame(&in);
  size_t size = (size_t)(theirs.end - theirs.at);
  if (size == strlen(library.checksum) && memcmp(theirs.at, library.checksum, size) == 0) {
    host_gives_snapshots = take_bool(&in);
    return true;
  }
  put_error(reply, library.host_error, "The library was generated from spec %s, and its host from spec %.*s. Build the bindings again.",
            library.checksum, (int)(size < 64 ? size : 64), theirs.at);
  host_close(host);
  return false;
}

static bool start(Host *host, Buffer *reply) {
  context_inherit(host);
  if (!host_limit_fault() && host_open(host)) return greet(host, reply);
  put_error(reply, library.host_error, "%s", host_limit_fault() ? host_limit_fault() : host->channel.trouble);
  return false;
}

static bool prepare(Host *host, Buffer *reply) {
  bool is_ready = host->process && replay(host, false, reply);
  /* It may have died unnoticed. */
  if ((host->is_starting = !host->process)) is_ready = start(host, reply) && replay(host, true, reply);
  host->is_starting = false;
  if (!(host->has_failed = !is_ready)) return true;
  if (host != FIRST_HOST) unavailable_until = system_now() + RETRY_NS;
  turn_away_arrivals(host);
  return false;
}

bool turn_prepare(Host *host, Buffer *reply) {
  if (host_is_ready(host)) return true;
  channel_read_environment(&host->channel);
  return prepare(host, reply);
}

bool hosts_are_unavailable(void) { return system_now() < unavailable_until; }

static void finish_abandoned_call(Host *host, Buffer *reply) {
  Impatience impatience = {.is_timed = host_is_replaceable(host)};
  if (await_reply(host, reply, impatience)) refuse_callbacks(host, reply, impatience);
  if (!host->is_abandoned) return;
  channel_kill(&host->channel);
  host_close(host);
}

static void recover(Host *host, bool prepares) {
  Buffer reply;
  buffer_init(&reply);
  host->needs_recovery = false;
  if (host->is_abandoned) finish_abandoned_call(host, &reply);
  if (prepares && !host_is_ready(host)) prepare(host, &reply);
  buffer_free(&reply);
}

static void *recover_in_background(void *host) {
  lock_enter();
  host_take_over(host);
  deadline_set(GRACE_SECONDS);
  recover(host, true);
  turn_end(host);
  lock_leave();
  return NULL;
}

void turn_end(Host *host) {
  if (host->depth == 1 && (host->is_abandoned || host->needs_recovery)) {
    host->is_in_upkeep = host_is_replaceable(host);
    channel_read_environment(&host->channel);
    if (start_thread(recover_in_background, host)) {
      host_pass_on(host);
      return;
    }
    recover(host, !host->is_abandoned);
  }
  while (host->depth == 1 && (host->has_stale_rights || host->chores.size > 0)) {
    host->is_in_upkeep = true;
    if (host->has_stale_rights) follow_rights(host);
    do_chores(host);
  }
  host_give_up_turn(host);
}
