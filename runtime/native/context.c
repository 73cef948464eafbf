#include "context.h"

#include "conversation.h"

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

/* Its reply is of no interest, unless the host has refused. */
static bool is_refused(Host *host, uint32_t operation, const void *body, size_t size) {
  Buffer reply;
  buffer_init(&reply);
  bool refused = send_plain(host, operation, body, size, &reply) && !is_success(&reply);
  buffer_free(&reply);
  return refused;
}

void context_inherit(Host *host) {
  buffer_free(&host->rights);
  put_rights(&host->rights);
  host->mask = system_umask();
}

/* A pure call touches no file, so a run of them shares one look at the user. */
static bool has_just_looked(Host *host, const Operation *operation) {
  enum { FRESH_NS = 100000 };
  if (operation->effect != EFFECT_PURE) return false;
  int64_t now = system_now();
  if (now - host->rights_seen_at < FRESH_NS) return true;
  host->rights_seen_at = now;
  return false;
}

bool context_doubts_rights(Host *host, const Operation *operation) {
  if (!host->process) return false;
  if (host->has_stale_rights || reaches_outside(operation)) return true;
  /* A system call costs as much as a cheap call does. So a call that only reads makes one, and only if it may have to. */
  const Ids *known = (const Ids *)(void *)host->rights.data;
  bool is_settled = known->users[0] != 0 && known->users[0] == known->users[1] && known->users[1] == known->users[2];
  return !is_settled && !has_just_looked(host, operation) && geteuid() != known->users[1];
}

RightsOutcome context_follow_rights(Host *host) {
  Buffer now, *known = &host->rights;
  buffer_init(&now);
  put_rights(&now);
  host->has_stale_rights = false;
  RightsOutcome outcome = RIGHTS_SAME;
  if (!now.spoiled && (now.size != known->size || memcmp(now.data, known->data, now.size) != 0)) {
    buffer_free(known);
    put_raw(known, now.data, now.size);
    outcome = is_refused(host, OPERATION_BECOME, now.data, now.size) ? RIGHTS_REFUSED : RIGHTS_CHANGED;
  }
  buffer_free(&now);
  return outcome;
}

void context_enter(Host *host, Surroundings *surroundings) {
  if (!surroundings || surroundings == host->surroundings || !host->process) return;
  surroundings_assign(&host->surroundings, surroundings);
  is_refused(host, OPERATION_CONTEXT, surroundings->bytes, surroundings->size);
}

void context_follow_umask(Host *host, const Operation *operation) {
  /* Asking costs several cheap calls, so only those ask that could report a failure to write. */
  if (operation->effect != EFFECT_SYNCS && (!operation->can_fail || operation->is_method)) return;
  uint32_t mask = system_umask();
  if (mask != host->mask) is_refused(host, OPERATION_UMASK, &mask, sizeof mask);
  host->mask = mask;
}
