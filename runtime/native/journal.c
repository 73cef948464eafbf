/*
 * The journal is one list, in the order of the calls. It stays small by being collected like garbage: going
 * backwards from the live objects, a record is kept if it made or changed something that is needed, and
 * then whatever it used is needed too. A call and what happened in its callbacks are kept or forgotten together.
 * A snapshot makes its objects anew, so nothing before it is needed for their sake.
 */
#include "journal.h"

#include "channel.h"

/* It is collected when it has doubled, and grown by this much. */
enum { SLACK = 1 << 18, RECORDS_PER_SUSPECT = 256 };

static Record **records;
static size_t length, capacity, bytes, bytes_after_collection, part_bytes, suspects, pins;
/* The records from `held_from` on belong to the outermost hold. The place of a hold counts from there. */
static size_t holds, held_from, newest_hold;
static double last_id;

bool request_fits(const Request *request) { return channel_fits(request->body_size + request->count * sizeof(double)); }

double identity_next_id(void) { return ++last_id; }

void identities_claim(const Buffer *list) { FOR_EACH_LISTED(identity, list) identity->users++; }
void identities_unclaim(const Buffer *list) { FOR_EACH_LISTED(identity, list) identity->users--; }

Identity *identity_new(void) {
  Identity *identity = calloc(1, sizeof *identity);
  if (identity) *identity = (Identity){.id = identity_next_id(), .references = 1, .alive = true};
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

size_t journal_length(void) { return length; }
Record *journal_at(size_t index) { return records[index]; }

static size_t size_of(const Request *request) { return sizeof(Record) + request->count * sizeof(Identity *) + request->body_size; }

/* A callback that is told of every word of a book returns nothing a million times. */
static bool repeats_last(const Request *request) {
  const Record *last = length > 0 ? records[length - 1] : NULL;
  return last && !last->is_inner && length > held_from + newest_hold && request->operation == OPERATION_RETURN && last->request.operation == OPERATION_RETURN &&
         request->count == 0 && last->request.count == 0 && request->body_size == last->request.body_size &&
         memcmp(request->body, last->request.body, request->body_size) == 0;
}

/* The folder and environment count for the first of the records that share them. */
static size_t bytes_at(size_t at) {
  const Surroundings *own = records[at]->request.surroundings;
  return size_of(&records[at]->request) + (own && (at == 0 || records[at - 1]->request.surroundings != own) ? own->size : 0);
}

static bool insert(const Request *request, size_t at) {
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
  if (request->surroundings) request->surroundings->references++;
  memmove(records + at + 1, records + at, (length++ - at) * sizeof *records);
  records[at] = record;
  bytes += bytes_at(at);
  return true;
}

bool journal_append(const Request *request) { return repeats_last(request) ? ++records[length - 1]->times : insert(request, length); }

bool journal_append_aside(const Request *request) {
  if (holds == 0) return journal_append(request);
  return insert(request, held_from) && ++held_from;
}

void journal_pin(void) { pins++; }
void journal_unpin(void) { pins--; }

bool journal_has_grown(void) { return holds + pins == 0 && bytes > bytes_after_collection + (bytes_after_collection - part_bytes) + SLACK; }

bool journal_is_held(void) { return holds > 0; }

size_t journal_hold(void) {
  if (holds++ == 0) held_from = length;
  return newest_hold = length - held_from;
}

bool journal_end_hold(size_t place, const Request *request) {
  bool recorded = request && journal_append(request);
  holds--;
  if (!recorded) return !request;
  place += held_from;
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

void journal_list_living(Buffer *list) {
  buffer_init(list);
  for (size_t at = 0; at < length; at++) FOR_EACH_IDENTITY(identity, &records[at]->request) identity->is_listed = false;
  for (size_t at = 0; at < length; at++) {
    FOR_EACH_IDENTITY(identity, &records[at]->request) {
      if (identity->alive && !identity->is_listed) list_identity(list, identity);
      identity->is_listed = identity->alive;
    }
  }
}

static void mark_from_needed(void) {
  for (size_t end = length, start; end > 0; end = start) {
    bool any_matters = matters(&records[start = end - 1]->request);
    while (records[start]->is_inner) any_matters |= matters(&records[--start]->request);
    for (size_t at = end; at-- > start;) {
      if (!(records[at]->kept = any_matters)) continue;
      keep(&records[at]->request);
      take_census(&records[at]->request);
    }
  }
}

void journal_mark(void) {
  find_families();
  for (size_t at = 0; at < length; at++) {
    FOR_EACH_IDENTITY(identity, &records[at]->request) if (identity->alive) set_needed(identity, true);
  }
  mark_from_needed();
}

void journal_mark_for(const Buffer *roots) {
  /* There may have been no memory for its record. */
  FOR_EACH_LISTED(identity, roots) identity->family = identity;
  find_families();
  FOR_EACH_LISTED(identity, roots) set_needed(identity, true);
  mark_from_needed();
}

uint32_t journal_number_kept(void) {
  uint32_t last = 0;
  for (size_t at = 0; at < length; at++) FOR_EACH_IDENTITY(identity, &records[at]->request) identity->number = 0;
  for (size_t at = 0; at < length; at++) {
    FOR_EACH_IDENTITY(identity, &records[at]->request) if (records[at]->kept && identity->number == 0) identity->number = ++last;
  }
  return last;
}

void journal_compact(void) {
  if (holds + pins > 0) return;
  journal_mark();
  size_t kept = 0;
  bool outer_is_kept = false;
  bytes = part_bytes = 0;
  for (size_t at = 0; at < length; at++) {
    Record *record = records[at];
    if (!record->is_inner) outer_is_kept = record->kept;
    record->is_inner &= outer_is_kept;
    if (record->kept) {
      records[kept] = record;
      bytes += bytes_at(kept++);
      if (record->request.operation == OPERATION_PART) part_bytes += size_of(&record->request);
      continue;
    }
    FOR_EACH_IDENTITY(identity, &record->request) identity_drop(identity);
    surroundings_assign(&record->request.surroundings, NULL);
    free(record);
  }
  length = kept;
  bytes_after_collection = bytes;
  suspects = 0;
}

void journal_compact_soon(size_t more) {
  if ((suspects += more) * RECORDS_PER_SUSPECT >= length) journal_compact();
}
