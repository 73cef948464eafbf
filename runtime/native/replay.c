#include "replay.h"

#include "call.h"
#include "channel.h"
#include "connection.h"
#include "conversation.h"

/* A history is long when it is this much more than its last snapshot. */
enum { LONG_HISTORY = 32 << 10 };

bool host_gives_snapshots;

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

static bool repeat(const Request *request, Buffer *reply) {
  const Operation *operation = operation_numbered(request->operation);
  if (operation->runs_once) {
    put_error(reply, library.host_error, "The spec's \"effect\" does not let %s be repeated.", operation->name);
    return true;
  }
  if (operation->is_async) {
    Ticket ticket = {.deliver = NULL};
    bool alive = start_task(request, &ticket, reply);
    if (!is_success(reply)) return alive;
    ticket_wait(&ticket);
    return send_ticket(OPERATION_COLLECT, &ticket, request->made, reply);
  }
  if (!send_request(request, reply, NULL)) return false;
  while (reply->data[0] == REPLY_POSTPONED) {
    if (!wait_for_work(reply, true, NULL) || !send_request(request, reply, NULL)) return false;
  }
  return true;
}

static bool replay_record(size_t at, Buffer *reply) {
  const Record *record = journal_at(at);
  const Request *request = &record->request;
  if (request->made) identity_lose(request->made, NULL);
  for (uint32_t index = 0; request->operation == OPERATION_RESTORE && index < request->count; index++) identity_lose(request->objects[index], NULL);
  for (size_t time = 0; time < record->times; time++) {
    if (!repeat(request, reply)) return false;
  }
  bool goes_on = at + 1 < journal_length() && journal_at(at + 1)->is_inner;
  /* A call with callbacks is recorded even if it failed, and then its failure answers the last of their results. */
  if (reply->data[0] == REPLY_FAILURE && request->operation != OPERATION_RETURN) lose(request, reply);
  return goes_on || refuse_callbacks(reply);
}

bool replay(Buffer *reply) {
  journal_compact();
  for (size_t at = 0; at < journal_length(); at++) {
    if (!replay_record(at, reply)) return false;
  }
  for (size_t at = 0; at < journal_length(); at++) {
    FOR_EACH_IDENTITY(identity, &journal_at(at)->request) {
      const Request *request = &journal_at(at)->request, release = release_of(&identity);
      bool is_made_here = identity == request->made || request->operation == OPERATION_RESTORE;
      if (is_made_here && !identity->alive && !(send_request(&release, reply, NULL) && refuse_callbacks(reply))) return false;
    }
  }
  connection_forget_memos();
  return true;
}

/* The part with that key: the journal's, or else the one that the host has just named. Its body begins with the key. */
static Identity *part_named(Reader key, uint32_t place) {
  size_t size = (size_t)(key.end - key.at);
  for (size_t at = 0; at < journal_length(); at++) {
    const Request *request = &journal_at(at)->request;
    if (request->operation != OPERATION_PART) continue;
    Reader body = reader_of(request->body, request->body_size), known = take_frame(&body);
    if ((size_t)(known.end - known.at) == size && memcmp(known.at, key.at, size) == 0) return request->made;
  }
  Buffer asked, reply;
  buffer_init(&asked);
  buffer_init(&reply);
  put_unsigned(&asked, place);
  Identity *part = send_plain(OPERATION_FETCH, &asked, &reply) && is_success(&reply) ? identity_new() : NULL;
  if (part) *part = (Identity){.id = part->id, .references = 1, .is_part = true};
  bool is_kept = part && journal_append(&(Request){.operation = OPERATION_PART, .made = part, .body = reply.data + 1, .body_size = reply.size - 1});
  identity_drop(part);
  buffer_free(&reply);
  return is_kept ? part : NULL;
}

/* Asks for the snapshot of `objects`. The reply has the place of one that is busy, or else the keys of its parts and itself. */
static bool ask_for_snapshot(const Buffer *objects, Buffer *reply, Reader *in) {
  Identity **members = (Identity **)(void *)objects->data;
  Request request = {.operation = OPERATION_SAVE, .count = (uint32_t)count_of(objects), .objects = members};
  if (objects->spoiled || !send_request(&request, reply, NULL) || !refuse_callbacks(reply) || !is_success(reply)) return false;
  *in = rest_of(reply);
  uint32_t busy = take_unsigned(in);
  if (busy < request.count) members[busy]->was_busy = true;
  return busy >= request.count;
}

static void snapshot_family(Identity *first) {
  Buffer objects, reply;
  Reader in;
  buffer_init(&objects);
  buffer_init(&reply);
  for (Identity *member = first->living; member; member = member->next_living) put_raw(&objects, &member, sizeof member);
  bool is_whole = ask_for_snapshot(&objects, &reply, &in);
  for (uint32_t parts = is_whole ? take_unsigned(&in) : 0, place = 0; is_whole && place < parts; place++) {
    Identity *part = part_named(take_frame(&in), place);
    put_raw(&objects, &part, sizeof part);
    is_whole = part && !objects.spoiled;
  }
  if (is_whole) {
    Request restore = {.operation = OPERATION_RESTORE, .count = (uint32_t)count_of(&objects), .objects = (Identity **)(void *)objects.data, .body = in.at, .body_size = (size_t)(in.end - in.at)};
    if (request_fits(&restore)) journal_append(&restore);
  }
  buffer_free(&objects);
  buffer_free(&reply);
}

typedef enum { WANT_CHANGED, WANT_LONG } Want;

static void snapshot_families(Want want, Identity *also) {
  if (journal_is_held()) return;
  journal_compact();
  if (!channel_is_open() || !host_gives_snapshots) return;
  /* Marking again leaves no family named by an object that has been forgotten. */
  journal_mark(NULL);
  if (also && also->is_listed) family_of(also)->history_bytes = SIZE_MAX;
  size_t before = journal_length();
  for (size_t at = 0; at < before; at++) {
    FOR_EACH_IDENTITY(identity, &journal_at(at)->request) {
      size_t enough = want == WANT_LONG ? identity->snapshot_bytes + LONG_HISTORY : 0;
      if (identity->living && identity->history_bytes > enough) snapshot_family(identity);
      identity->living = NULL;
    }
  }
  if (journal_length() > before) journal_compact();
}

void snapshot_all(void) {
  static uint64_t done_at;
  if (done_at != journal_changes()) snapshot_families(WANT_CHANGED, NULL);
  done_at = journal_changes();
}

/* An object that is busy most of the time is asked again after each of its calls. */
static bool has_come_to_rest(Identity *identity) {
  if (!identity->was_busy || journal_is_held()) return false;
  Buffer objects, reply;
  Reader in;
  buffer_init(&objects);
  buffer_init(&reply);
  put_raw(&objects, &identity, sizeof identity);
  identity->was_busy = false;
  bool rests = ask_for_snapshot(&objects, &reply, &in);
  buffer_free(&reply);
  return rests;
}

void snapshot_as_needed(const Request *request, bool has_synced) {
  Identity *receiver = operation_numbered(request->operation)->is_method ? request->objects[0] : NULL;
  bool is_owed = receiver && ((has_synced && host_gives_snapshots) || has_come_to_rest(receiver));
  if (is_owed || journal_has_grown()) snapshot_families(WANT_LONG, is_owed ? receiver : NULL);
}
