#include "snapshot.h"

#include "conversation.h"

/* A history is long when it is this much more than its last snapshot. */
enum { LONG_HISTORY = 32 << 10 };

/* Snapshots that are taken ahead get this much at once, and then this fraction of the time. */
enum { ALLOWANCE_NS = 100000000, TIME_SHARE = 10 };

bool host_gives_snapshots;

/* The part with that key: the journal's, or else the one that the host has just named. Its body begins with the key. */
static Identity *part_named(Host *host, Reader key, uint32_t place) {
  size_t size = (size_t)(key.end - key.at);
  for (size_t at = 0; at < journal_length(); at++) {
    const Request *request = &journal_at(at)->request;
    if (request->operation != OPERATION_PART) continue;
    Reader body = reader_of(request->body, request->body_size), known = take_frame(&body);
    if ((size_t)(known.end - known.at) == size && memcmp(known.at, key.at, size) == 0) return request->made;
  }
  Buffer reply;
  buffer_init(&reply);
  Identity *part = send_plain(host, OPERATION_FETCH, &place, sizeof place, &reply) && is_success(&reply) ? identity_new() : NULL;
  if (part) {
    part->alive = false;
    part->is_part = true;
  }
  bool is_kept = part && journal_append_aside(&(Request){.operation = OPERATION_PART, .made = part, .body = reply.data + 1, .body_size = reply.size - 1});
  identity_drop(part);
  buffer_free(&reply);
  return is_kept ? part : NULL;
}

/* Asks for the snapshot of `objects`. The reply has the place of one that is busy, or else the keys of its parts and itself. */
static bool ask_for_snapshot(Host *host, const Buffer *objects, Buffer *reply, Reader *in) {
  Request request = {.operation = OPERATION_SAVE, .count = (uint32_t)count_of(objects), .objects = identities_in(objects)};
  if (objects->spoiled || !send_request(host, &request, reply, PATIENT) || !refuse_callbacks(host, reply, PATIENT) || !is_success(reply)) return false;
  *in = rest_of(reply);
  uint32_t busy = take_unsigned(in);
  if (busy < request.count) request.objects[busy]->was_busy = true;
  return busy >= request.count;
}

/* It may have moved away while another family was being saved. */
static void snapshot_family(Host *host, Identity *const *members, size_t count) {
  if (host_of(members[0]) != host || !has_arrived(members[0])) return;
  Buffer objects, reply;
  Reader in;
  buffer_init(&objects);
  buffer_init(&reply);
  put_raw(&objects, members, count * sizeof *members);
  for (size_t index = 0; index < count; index++) members[index]->users++;
  bool is_whole = ask_for_snapshot(host, &objects, &reply, &in);
  for (uint32_t parts = is_whole ? take_unsigned(&in) : 0, place = 0; is_whole && place < parts; place++) {
    Identity *part = part_named(host, take_frame(&in), place);
    list_identity(&objects, part);
    is_whole = part && !objects.spoiled;
  }
  if (is_whole) {
    Request restore = {.operation = OPERATION_RESTORE, .count = (uint32_t)count_of(&objects), .objects = identities_in(&objects), .body = in.at, .body_size = (size_t)(in.end - in.at), .surroundings = host->surroundings};
    if (request_fits(&restore)) journal_append_aside(&restore);
  }
  for (size_t index = 0; index < count; index++) members[index]->users--;
  buffer_free(&objects);
  buffer_free(&reply);
}

typedef enum { WANT_NONE, WANT_LONG, WANT_CHANGED } Want;

typedef struct {
  /* Which families to take. Those of the request's objects are taken, or else left out, whatever their history. */
  Want want;
  const Request *request;
  bool takes_own;
  /* When to leave the rest, or 0. */
  int64_t until;
} Choice;

static bool is_wanted(const Identity *first, Want want) {
  return first->history_bytes == SIZE_MAX || (want != WANT_NONE && first->history_bytes > (want == WANT_LONG ? first->snapshot_bytes + LONG_HISTORY : 0));
}

/* The living members of each family, with NULL after each. The marks do not last while the lock is paused. */
static void list_families(const Host *host, Choice choice, Buffer *members) {
  journal_mark();
  for (uint32_t index = 0; choice.request && index < choice.request->count; index++) {
    Identity *own = choice.request->objects[index];
    if (own->is_listed) family_of(own)->history_bytes = choice.takes_own ? SIZE_MAX : 0;
  }
  for (size_t at = 0; at < journal_length(); at++) {
    FOR_EACH_IDENTITY(first, &journal_at(at)->request) {
      if (first->living && host_of(first->living) == host && is_wanted(first, choice.want)) {
        for (Identity *member = first->living; member; member = member->next_living) list_identity(members, member);
        list_identity(members, NULL);
      }
      first->living = NULL;
    }
  }
}

/* False if some were left out. */
static bool snapshot_families(Host *host, Choice choice) {
  /* The engine is in the middle of a call, or objects are only half there. */
  if (host == FIRST_HOST && journal_is_held()) return false;
  /* An object that has been deleted must have left its family. */
  do_chores(host);
  journal_compact();
  if (!host->process || !host_gives_snapshots) return true;
  Buffer members;
  buffer_init(&members);
  list_families(host, choice, &members);
  Identity **all = identities_in(&members);
  size_t count = members.spoiled ? 0 : count_of(&members), start = 0;
  journal_pin();
  for (size_t end = 0; start < count && (choice.until == 0 || system_now() < choice.until); start = ++end) {
    while (all[end]) end++;
    snapshot_family(host, all + start, end - start);
  }
  journal_unpin();
  if (count > 0) journal_compact();
  buffer_free(&members);
  return start == count;
}

static void snapshot_changed(Host *host, Choice choice) {
  if (!host->has_changed || !host->process) return;
  /* Objects may be assigned to it meanwhile. */
  host->has_changed = false;
  if (!snapshot_families(host, choice) || choice.request) host->has_changed = true;
}

void snapshot_all(Host *host) { snapshot_changed(host, (Choice){.want = WANT_CHANGED}); }

void snapshot_objects(Host *host, const Request *request) {
  if (host_gives_snapshots) snapshot_families(host, (Choice){.request = request, .takes_own = true});
}

void snapshot_ahead(Host *host, const Request *request, bool is_own_needed) {
  /* The time by which all that has been spent on it is earned. */
  static int64_t paid_at;
  if (!host_gives_snapshots || !host->has_changed) return;
  int64_t start = system_now();
  if (paid_at < start) paid_at = start;
  int64_t allowance = ALLOWANCE_NS - (paid_at - start) / TIME_SHARE;
  /* Half of it is saved up first, so that a program that has used it up does not begin and stop at every call. */
  if (allowance < ALLOWANCE_NS / 2) return;
  snapshot_changed(host, (Choice){.want = WANT_CHANGED, .request = is_own_needed ? NULL : request, .until = start + allowance});
  paid_at += (system_now() - start) * TIME_SHARE;
}

/* An object that is busy most of the time is asked again after each of its calls. */
static bool has_come_to_rest(Host *host, Identity *identity) {
  if (!identity->was_busy || (host == FIRST_HOST && journal_is_held())) return false;
  Buffer objects, reply;
  Reader in;
  buffer_init(&objects);
  buffer_init(&reply);
  list_identity(&objects, identity);
  identity->was_busy = false;
  bool rests = ask_for_snapshot(host, &objects, &reply, &in);
  buffer_free(&reply);
  return rests;
}

void snapshot_as_needed(Host *host, const Request *request, bool has_synced) {
  Identity *receiver = operation_numbered(request->operation)->is_method ? request->objects[0] : NULL;
  bool is_owed = receiver && ((has_synced && host_gives_snapshots) || has_come_to_rest(host, receiver));
  Request own = {.count = 1, .objects = request->objects};
  /* The growth may be another host's, and only its own turn can take its snapshots. */
  if (journal_has_grown()) FOR_EACH_HOST(each) each->is_due_for_snapshots = true;
  if (!is_owed && !host->is_due_for_snapshots) return;
  host->is_due_for_snapshots = false;
  snapshot_families(host, (Choice){.want = WANT_LONG, .request = is_owed ? &own : NULL, .takes_own = true});
}
