/*
 * The journal is one list, in the order of the calls. It stays small by being collected like garbage: going
 * backwards from the live objects, a record is kept if it made or changed something that is needed, and
 * then whatever it used is needed too. A call and what happened in its callbacks are kept or forgotten together.
 * A snapshot makes its objects anew, so nothing before it is needed for their sake.
 */
#include "journal.h"

/* It is collected when it has doubled, and grown by this much. */
enum { SLACK = 1 << 18, RECORDS_PER_SUSPECT = 256 };

static Record **records;
static size_t length, capacity, bytes, bytes_after_collection, part_bytes, holds, newest_hold, suspects;
static uint64_t changes;
static double last_id;

Identity *identity_new(void) {
  Identity *identity = calloc(1, sizeof *identity);
  if (identity) *identity = (Identity){.id = ++last_id, .references = 1, .alive = true};
  return identity;
}

void identity_drop(Identity *identity) {
  if (!identity || --identity->references > 0) return;
  if (identity->callback) callback_retire(identity->callback);
  identity_lose(identity, NULL);
  free(identity);
}

void identity_lose(Identity *identity, const Buffer *reply) {
  if (identity->loss) buffer_free(identity->loss);
  free(identity->loss);
  if (!(identity->loss = reply ? malloc(sizeof *reply) : NULL)) return;
  buffer_init(identity->loss);
  put_raw(identity->loss, reply->data, reply->size);
}

uint64_t journal_changes(void) { return changes; }
size_t journal_length(void) { return length; }
Record *journal_at(size_t index) { return records[index]; }

static size_t size_of(const Request *request) { return sizeof(Record) + request->count * sizeof(Identity *) + request->body_size; }

/* A callback that is told of every word of a book returns nothing a million times. */
static bool repeats_last(const Request *request) {
  const Record *last = length > 0 ? records[length - 1] : NULL;
  return last && !last->is_inner && length > newest_hold && request->operation == OPERATION_RETURN && last->request.operation == OPERATION_RETURN &&
         request->count == 0 && last->request.count == 0 && request->body_size == last->request.body_size &&
         memcmp(request->body, last->request.body, request->body_size) == 0;
}

bool journal_append(const Request *request) {
  if (repeats_last(request)) return ++records[length - 1]->times;
  if (length == capacity) {
    Record **larger = realloc(records, (2 * capacity + 64) * sizeof *records);
    if (!larger) return false;
    records = larger;
    capacity = 2 * capacity + 64;
  }
  Record *record = malloc(size_of(request));
  if (!record) return false;
  *record = (Record){.request = *request, .times = 1};
  record->request.objects = record->objects;
  record->request.body = (uint8_t *)(record->objects + request->count);
  if (request->count > 0) memcpy(record->objects, request->objects, request->count * sizeof *record->objects);
  if (request->body_size > 0) memcpy(record->objects + request->count, request->body, request->body_size);
  FOR_EACH_IDENTITY(identity, request) identity->references++;
  records[length++] = record;
  changes++;
  bytes += size_of(request);
  return true;
}

bool journal_has_grown(void) { return bytes > bytes_after_collection + (bytes_after_collection - part_bytes) + SLACK; }

bool journal_is_held(void) { return holds > 0; }

size_t journal_hold(void) {
  holds++;
  return newest_hold = length;
}

bool journal_end_hold(size_t place, const Request *request) {
  bool recorded = request && journal_append(request);
  holds--;
  if (!recorded) return !request;
  Record *outer = records[length - 1];
  for (size_t at = length - 1; at > place; at--) (records[at] = records[at - 1])->is_inner = true;
  records[place] = outer;
  return true;
}

Identity *family_of(Identity *identity) {
  for (; identity->family != identity; identity = identity->family) identity->family = identity->family->family;
  return identity;
}

static void set_needed(Identity *identity, bool needed) {
  family_of(identity)->needed_members += (size_t)needed - identity->needed;
  identity->needed = needed;
}

static bool names_any_needed(const Request *request) {
  FOR_EACH_IDENTITY(identity, request) if (!identity->is_part && family_of(identity)->needed_members > 0) return true;
  return false;
}

static bool matters(const Request *request) {
  const Operation *operation = operation_numbered(request->operation);
  if (request->made && request->made->needed) return true;
  if (request->operation == OPERATION_RESTORE) return names_any_needed(request);
  if (!operation->is_method && operation->runs_once) return operation->effect == EFFECT_MUTATES && names_any_needed(request) && !request->made;
  if (!operation->is_method) return operation->effect == EFFECT_MUTATES && !request->made;
  Identity *receiver = request->objects[0];
  if (receiver->superseded & operation->bit) return false;
  return operation->effect == EFFECT_MUTATES ? family_of(receiver)->needed_members > 0 : operation->effect == EFFECT_ADVANCES && receiver->needed;
}

static void keep(const Request *request) {
  const Operation *operation = operation_numbered(request->operation);
  for (uint32_t index = 0; index < request->count; index++) {
    Identity *object = request->objects[index];
    set_needed(object, request->operation != OPERATION_RESTORE || object->is_part);
    /* Once another object has been made from it or changed by it, its state at that time matters. */
    bool only_changes_it = index == 0 && operation->is_method && !request->made;
    object->superseded = only_changes_it ? object->superseded | operation->supersedes : 0;
  }
}

static void find_families(void) {
  for (size_t at = 0; at < length; at++) {
    FOR_EACH_IDENTITY(identity, &records[at]->request) {
      identity->family = identity;
      identity->needed = identity->is_listed = false;
      identity->living = NULL;
      identity->superseded = identity->needed_members = identity->history_bytes = identity->snapshot_bytes = 0;
    }
  }
  Identity *first = NULL;
  for (size_t at = 0; at < length; at++) {
    const Record *record = records[at];
    if (!record->is_inner) first = NULL;
    /* A callback may be lent any part of the objects of the call around it. */
    bool has_callbacks = record->is_inner || (at + 1 < length && records[at + 1]->is_inner);
    if (!has_callbacks && !operation_numbered(record->request.operation)->links) continue;
    FOR_EACH_IDENTITY(identity, &record->request) {
      if (!identity->is_part) family_of(identity)->family = family_of(first ? first : (first = identity));
    }
  }
}

/* Counts a record that is kept toward its family, and lists its living objects there. */
static void take_census(const Request *request) {
  Identity *subject = request->made ? request->made : request->count > 0 ? request->objects[0] : NULL;
  if (subject && request->operation == OPERATION_RESTORE) family_of(subject)->snapshot_bytes += size_of(request);
  else if (subject) family_of(subject)->history_bytes += size_of(request);
  FOR_EACH_IDENTITY(identity, request) {
    if (!identity->alive || identity->is_listed) continue;
    identity->is_listed = true;
    identity->next_living = family_of(identity)->living;
    family_of(identity)->living = identity;
  }
}

void journal_mark(Identity *root) {
  find_families();
  for (size_t at = 0; at < length; at++) {
    FOR_EACH_IDENTITY(identity, &records[at]->request) if (root ? identity == root : identity->alive) set_needed(identity, true);
  }

  /* The folder and environment are this process's own: another one that takes `root` over has its own. */
  bool context_is_used = !root;
  for (size_t end = length, start; end > 0; end = start) {
    bool any_matters = matters(&records[start = end - 1]->request);
    while (records[start]->is_inner) any_matters |= matters(&records[--start]->request);
    for (size_t at = end; at-- > start;) {
      Record *record = records[at];
      bool is_context = record->request.operation == OPERATION_CONTEXT;
      record->kept = is_context ? context_is_used : any_matters;
      if (record->kept && !is_context) keep(&record->request);
      if (record->kept) take_census(&record->request);
      if (record->kept) context_is_used = !root && !is_context;
    }
  }
}

void journal_compact(void) {
  if (holds > 0) return;
  journal_mark(NULL);
  size_t kept = 0;
  bool outer_is_kept = false;
  part_bytes = 0;
  for (size_t at = 0; at < length; at++) {
    Record *record = records[at];
    if (!record->is_inner) outer_is_kept = record->kept;
    record->is_inner &= outer_is_kept;
    if (record->kept) {
      records[kept++] = record;
      if (record->request.operation == OPERATION_PART) part_bytes += size_of(&record->request);
      continue;
    }
    FOR_EACH_IDENTITY(identity, &record->request) identity_drop(identity);
    bytes -= size_of(&record->request);
    free(record);
  }
  length = kept;
  bytes_after_collection = bytes;
  suspects = 0;
}

void journal_compact_soon(size_t more) {
  if ((suspects += more) * RECORDS_PER_SUSPECT >= length) journal_compact();
}
