#include "known.h"

#include "call.h"

/* A table of a megabyte takes about as long to fetch as this many calls do. */
enum { CALLS_BEFORE_FETCHING = 256 };

/* Whether no walk can leave the table, whatever the engine has put in it. */
static bool is_sound(const uint32_t *set, const uint32_t *end) {
  for (; set < end; set += set[0]) {
    if (set[0] < KNOWN_HEADER + KNOWN_ASCII || set[0] > (size_t)(end - set)) return false;
    for (uint32_t at = 1; at < set[0]; at++) {
      if (set[at] >> KNOWN_BASE_SHIFT > set[0] - KNOWN_HEADER - KNOWN_ASCII) return false;
    }
  }
  return true;
}

static void keep(Known *known, Reader bytes) {
  size_t size = (size_t)(bytes.end - bytes.at);
  uint32_t *table = size > KNOWN_ASCII && size % sizeof *table == 0 ? malloc(size) : NULL;
  if (!table) return;
  memcpy(table, bytes.at, size);
  known->end = table + size / sizeof *table;
  if (is_sound(table + KNOWN_ASCII / sizeof *table, known->end)) known->table = table;
  else free(table);
}

static bool ask(Call *call, Object *object, uint32_t operation, uint8_t form) {
  call_begin(call, operation);
  call->form = form;
  call_object(call, object);
  return call_run(call);
}

void known_count_call(const void *pointer, uint32_t source) {
  Object *object = (Object *)pointer;
  if (++object->known.calls != CALLS_BEFORE_FETCHING) return;
  Call call;
  /* Text of wider characters has zeros in it, and gets no table. */
  bool is_narrow = ask(&call, object, OPERATION_TEXT_WIDTH, FORM_ANY_WIDTH) && take_unsigned(&call.in) == 1;
  call_end(&call);
  /* The bridge's form leaves alone what the object has lent to the caller. */
  if (is_narrow && ask(&call, object, source, FORM_UTF8)) keep(&object->known, take_frame(&call.in));
  call_end(&call);
  /* The caller's own call has succeeded, though its deadline may have passed since. */
  object_clear_error(object);
  if (thread_object_if_any) object_clear_error(thread_object_if_any);
}

/* A lookup is over in moments, so it is worth waiting for, unless its thread has been put to sleep. */
static bool take_table(Object *object) {
  enum { MOST_TRIES = 1000 };
  for (int tries = 0; tries < MOST_TRIES; tries++) {
    if (!__atomic_load_n(&object->known_is_busy, __ATOMIC_RELAXED) && !__atomic_test_and_set(&object->known_is_busy, __ATOMIC_ACQUIRE)) return true;
  }
  return false;
}

static void leave_table(Object *object) { __atomic_clear(&object->known_is_busy, __ATOMIC_RELEASE); }

/* The table is kept with the generation that it was asked for in, so one that a change has overtaken is never used. */
static void fetch_shared(Object *object, uint32_t source, uint64_t generation) {
  Known fetched = {.generation = generation};
  Call call;
  if (ask(&call, object, source, FORM_UTF8)) keep(&fetched, take_frame(&call.in));
  call_end(&call);
  if (fetched.table && take_table(object)) {
    Known stale = object->known;
    object->known = fetched;
    fetched = stale;
    leave_table(object);
  }
  free(fetched.table);
}

int known_shared_answer(Object *object, uint32_t source, Reader arguments) {
  Reader value = take_frame(&arguments);
  if (value.spoiled || !take_table(object)) return KNOWN_NOTHING;
  Known *known = &object->known;
  known_refresh(known);
  int answer = known->table ? known_look_up(known, value.at, (size_t)(value.end - value.at)) : KNOWN_NOTHING;
  bool is_due = !known->table && ++known->calls == CALLS_BEFORE_FETCHING;
  uint64_t generation = known->generation;
  leave_table(object);
  if (is_due) fetch_shared(object, source, generation);
  return answer;
}
