/*
 * The journal is one list, in the order of the calls. It stays small by being collected like garbage: going
 * backwards from the live objects, a record is kept if it made or changed something that is needed, and
 * then whatever it used is needed too.
 */
#include "journal.h"

/* It is collected when it has doubled, and grown by this much. */
enum { SLACK = 1 << 18 };

static Record **records;
static size_t length, capacity, bytes, bytes_after_collection;
static double last_id;

Identity *identity_new(void) {
  Identity *identity = calloc(1, sizeof *identity);
  if (identity) *identity = (Identity){.id = ++last_id, .references = 1, .alive = true};
  return identity;
}

void identity_drop(Identity *identity) {
  if (identity && --identity->references == 0) free(identity);
}

/* The objects of a request, and then the one that it makes, which may be NULL. */
#define FOR_EACH_IDENTITY(identity, request)                   \
  for (int index_ = 0; index_ <= (request)->count; index_++)   \
    for (Identity *identity = index_ < (request)->count ? (request)->objects[index_] : (request)->made; identity; identity = NULL)

size_t journal_length(void) { return length; }
Record *journal_at(size_t index) { return records[index]; }

static size_t size_of(const Record *record) { return sizeof *record + record->request.body_size; }

bool journal_append(const Request *request) {
  if (bytes > 2 * bytes_after_collection + SLACK) journal_compact();
  if (length == capacity) {
    Record **larger = realloc(records, (2 * capacity + 64) * sizeof *records);
    if (!larger) return false;
    records = larger;
    capacity = 2 * capacity + 64;
  }
  Record *record = malloc(sizeof *record + request->body_size);
  if (!record) return false;
  record->request = *request;
  record->request.body = request->body_size ? memcpy(record->body, request->body, request->body_size) : record->body;
  FOR_EACH_IDENTITY(identity, request) identity->references++;
  records[length++] = record;
  bytes += size_of(record);
  return true;
}

/* Objects that can change each other are a family, named by one of its members. */
static Identity *family_of(Identity *identity) {
  for (; identity->family != identity; identity = identity->family) identity->family = identity->family->family;
  return identity;
}

static void need(Identity *identity) { identity->needed = family_of(identity)->family_needed = true; }

static bool matters(const Request *request) {
  const Operation *operation = operation_numbered(request->operation);
  if (request->made && request->made->needed) return true;
  if (!operation->is_method) return operation->effect == EFFECT_MUTATES && !request->made;
  Identity *receiver = request->objects[0];
  if (receiver->superseded & operation->bit) return false;
  return operation->effect == EFFECT_MUTATES ? family_of(receiver)->family_needed : operation->effect == EFFECT_ADVANCES && receiver->needed;
}

static void keep(const Request *request) {
  const Operation *operation = operation_numbered(request->operation);
  for (int index = 0; index < request->count; index++) {
    Identity *object = request->objects[index];
    need(object);
    /* Once another object has been made from it or changed by it, its state at that time matters. */
    bool only_changes_it = index == 0 && operation->is_method && !request->made;
    object->superseded = only_changes_it ? object->superseded | operation->supersedes : 0;
  }
}

void journal_mark(Identity *root) {
  for (size_t at = 0; at < length; at++) {
    FOR_EACH_IDENTITY(identity, &records[at]->request) {
      *identity = (Identity){.id = identity->id, .references = identity->references, .alive = identity->alive, .family = identity};
    }
  }
  for (size_t at = 0; at < length; at++) {
    const Request *request = &records[at]->request;
    if (!operation_numbered(request->operation)->links || request->count == 0) continue;
    FOR_EACH_IDENTITY(identity, request) family_of(identity)->family = family_of(request->objects[0]);
  }
  for (size_t at = 0; at < length; at++) {
    FOR_EACH_IDENTITY(identity, &records[at]->request) if (root ? identity == root : identity->alive) need(identity);
  }

  /* The folder and environment are this process's own: another one that takes `root` over has its own. */
  bool context_is_used = !root;
  for (size_t at = length; at-- > 0;) {
    Record *record = records[at];
    bool is_context = record->request.operation == OPERATION_CONTEXT;
    record->kept = is_context ? context_is_used : matters(&record->request);
    if (record->kept && !is_context) keep(&record->request);
    if (record->kept) context_is_used = !root && !is_context;
  }
}

void journal_compact(void) {
  journal_mark(NULL);
  size_t kept = 0;
  for (size_t at = 0; at < length; at++) {
    Record *record = records[at];
    if (record->kept) {
      records[kept++] = record;
      continue;
    }
    FOR_EACH_IDENTITY(identity, &record->request) identity_drop(identity);
    bytes -= size_of(record);
    free(record);
  }
  length = kept;
  bytes_after_collection = bytes;
}
