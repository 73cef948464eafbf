#include "known.h"

#include "call.h"

enum { FIRST_KEYS = 1 << 12, MOST_KEYS = 1 << 19 };

/* Once the host has been asked this often, this many bytes of its list are worth what they cost to take. */
static const struct {
  uint32_t asked, size;
} STAGES[] = {{32, 8 << 10}, {256, 128 << 10}, {1024, 4 << 20}};

/* False if there can be no room for `more` keys. A third of the places stay free. */
static bool reserve(Known *known, size_t more) {
  size_t old_places = known->keys ? (size_t)known->mask + 1 : 0, places = old_places ? old_places : FIRST_KEYS;
  while (3 * (known->count + more) > 2 * places) places *= 2;
  if (places == old_places) return true;
  KnownKey *old = known->keys, *keys = places <= MOST_KEYS ? calloc(places, sizeof *keys) : NULL;
  if (!keys) return false;
  known->keys = keys;
  known->mask = (uint32_t)places - 1;
  for (size_t at = 0; at < old_places; at++) {
    if (old[at].high) *known_find(known, old[at]) = old[at];
  }
  free(old);
  return true;
}

static void insert(Known *known, const uint8_t *value, size_t size) {
  if (size - 1 >= KNOWN_LONGEST || !reserve(known, 1)) return;
  KnownKey key = known_key(value, size), *place = known_find(known, key);
  known->count += place->high == 0;
  *place = key;
}

/* A line beyond ASCII is passed over, since the caller's text may be in another encoding than this one. */
static void insert_lines(Known *known, Reader text) {
  size_t lines = 0;
  for (const uint8_t *at = text.at; at < text.end; at++) lines += *at == '\n';
  reserve(known, lines);
  uint8_t bits = 0;
  for (const uint8_t *line = text.at, *at = line; at < text.end; at++) {
    bits |= *at;
    if (*at != '\n') continue;
    if (bits < 0x80) insert(known, line, (size_t)(at - line));
    line = at + 1;
    bits = 0;
  }
}

static bool ask(Call *call, Object *object, uint32_t operation, uint8_t form, const uint32_t *argument) {
  call_begin(call, operation);
  call->form = form;
  call_object(call, object);
  if (argument) put_unsigned(&call->out, *argument);
  return call_run(call);
}

static void fetch(Object *object, uint32_t source, uint32_t size) {
  Known *known = &object->known;
  Call call;
  /* Text of wider characters has zeros in it, and gets no table. */
  bool is_narrow = ask(&call, object, OPERATION_TEXT_WIDTH, FORM_ANY_WIDTH, NULL) && take_unsigned(&call.in) == 1;
  call_end(&call);
  if (!is_narrow || !reserve(known, 1)) return;
  /* The bridge's form leaves alone what the object has lent to the caller. */
  if (ask(&call, object, source, FORM_UTF8, &size)) insert_lines(known, take_frame(&call.in));
  call_end(&call);
}

void known_add(const void *pointer, const char *value, int size, uint32_t source) {
  Object *object = (Object *)pointer;
  Known *known = &object->known;
  if (!value) return;
  if (known->keys) insert(known, (const uint8_t *)value, size < 0 ? strlen(value) : (size_t)size);
  known->asked++;
  for (size_t stage = 0; stage < sizeof STAGES / sizeof *STAGES; stage++) {
    if (known->asked == STAGES[stage].asked) fetch(object, source, STAGES[stage].size);
  }
}
