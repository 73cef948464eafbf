#include "context.h"

#include <limits.h>

#include "channel.h"
#include "conversation.h"
#include "mailbox.h"
#include "replay.h"

extern char **environ;

/* What the host was last told of. */
static Buffer surroundings = {.data = surroundings.small, .capacity = sizeof surroundings.small};
static Buffer rights = {.data = rights.small, .capacity = sizeof rights.small};
static uint32_t mask;

/* Those ids, as the addon takes them, and then the other groups. */
static void put_rights(Buffer *out) {
  Ids ids = system_ids();
  put_raw(out, &ids, sizeof ids);
  int count = getgroups(0, NULL);
  gid_t *groups = count > 0 ? malloc((size_t)count * sizeof *groups) : NULL;
  count = groups ? getgroups(count, groups) : 0;
  for (int index = 0; index < count; index++) put_unsigned(out, groups[index]);
  free(groups);
}

/* False if `known` is the same already. Otherwise it is now. */
static bool update(Buffer *known, const Buffer *now) {
  if (now->spoiled || (now->size == known->size && memcmp(now->data, known->data, now->size) == 0)) return false;
  buffer_free(known);
  put_raw(known, now->data, now->size);
  return true;
}

void context_inherited(void) {
  buffer_free(&rights);
  put_rights(&rights);
  mask = system_umask();
}

static bool reaches_outside(const Operation *operation) { return !operation->is_method || operation->effect >= EFFECT_MUTATES; }

/* A pure call touches no file, so a run of them shares one look at the user. */
static bool has_just_looked(const Operation *operation) {
  enum { FRESH_NS = 100000 };
  static int64_t looked_at;
  if (operation->effect != EFFECT_PURE) return false;
  int64_t now = mailbox_now();
  if (now - looked_at < FRESH_NS) return true;
  looked_at = now;
  return false;
}

void context_follow_rights(const Operation *operation) {
  if (!channel_is_open()) return;
  /* A system call costs as much as a cheap call does. So a call that only reads makes one, and only if it may have to. */
  const Ids *known = (const Ids *)(void *)rights.data;
  bool is_settled = known->users[0] != 0 && known->users[0] == known->users[1] && known->users[1] == known->users[2];
  if (!reaches_outside(operation) && (is_settled || has_just_looked(operation) || geteuid() == known->users[1])) return;
  Buffer now, reply;
  buffer_init(&now);
  buffer_init(&reply);
  put_rights(&now);
  if (update(&rights, &now) && send_plain(OPERATION_BECOME, &now, &reply) && !is_success(&reply)) {
    snapshot_all();
    channel_close();
  }
  buffer_free(&now);
  buffer_free(&reply);
}

static void put_surroundings(Buffer *out) {
  char folder[PATH_MAX];
  put_string(out, getcwd(folder, sizeof folder));
  size_t frame = open_frame(out);
  uint32_t count = 0;
  while (environ && environ[count]) count++;
  put_unsigned(out, count);
  for (uint32_t index = 0; index < count; index++) put_string(out, environ[index]);
  close_frame(out, frame);
}

void context_note(const Operation *operation) {
  if (!reaches_outside(operation)) return;
  Buffer now, reply;
  buffer_init(&now);
  buffer_init(&reply);
  put_surroundings(&now);
  if (update(&surroundings, &now)) {
    journal_append(&(Request){.operation = OPERATION_CONTEXT, .body = now.data, .body_size = now.size});
    send_plain(OPERATION_CONTEXT, &now, &reply);
  }
  /* Asking costs several cheap calls, so only those ask that could report a failure to write. */
  bool may_write = operation->effect == EFFECT_SYNCS || (operation->can_fail && !operation->is_method);
  uint32_t current = may_write && channel_is_open() ? system_umask() : mask;
  if (current != mask) {
    buffer_free(&now);
    put_unsigned(&now, mask = current);
    send_plain(OPERATION_UMASK, &now, &reply);
  }
  buffer_free(&now);
  buffer_free(&reply);
}
