#include "value.h"

#include "deadline.h"

/* A struct that points to itself would otherwise be written for ever. */
enum { DEEPEST = 1000 };

enum { SETTING_STRING, SETTING_NUMBER, SETTING_BOOL, SETTING_LIST };

typedef struct {
  int kind;
  const char *text;
  double number;
  int flag;
  Array list;
} Setting;

const Type TYPE_NOTHING = {.kind = KIND_NOTHING};
const Type TYPE_BOOL = {.kind = KIND_BOOL, .size = sizeof(int)};
const Type TYPE_32_BITS = {.kind = KIND_NUMBER, .size = 4};
const Type TYPE_64_BITS = {.kind = KIND_NUMBER, .size = 8};
const Type TYPE_STRING = {.kind = KIND_STRING, .size = sizeof(char *)};
const Type TYPE_TEXT = {.kind = KIND_TEXT, .size = sizeof(char *)};
const Type TYPE_BYTES = {.kind = KIND_BYTES, .size = sizeof(Array)};
const Type TYPE_SETTING = {.kind = KIND_SETTING, .size = sizeof(Setting)};
const Type TYPE_OBJECT = {.kind = KIND_OBJECT, .size = sizeof(void *)};

static const Type STRINGS = {.kind = KIND_LIST, .size = sizeof(Array), .element = &TYPE_STRING};

/* What a setting has, by its kind. */
static const Field SETTING_FIELDS[] = {
    [SETTING_STRING] = {offsetof(Setting, text), &TYPE_STRING},
    [SETTING_NUMBER] = {offsetof(Setting, number), &TYPE_64_BITS},
    [SETTING_BOOL] = {offsetof(Setting, flag), &TYPE_BOOL},
    [SETTING_LIST] = {offsetof(Setting, list), &STRINGS},
};

static bool is_pointer(const Type *type) {
  return type->kind == KIND_STRING || type->kind == KIND_TEXT || type->kind == KIND_OBJECT || type->kind >= KIND_POINTER;
}

static bool is_framed(const Type *type) { return type->kind == KIND_BYTES || (type->kind >= KIND_STRUCT && type->kind <= KIND_MAP); }

static const void *pointer_at(const void *slot) {
  const void *pointer;
  memcpy(&pointer, slot, sizeof pointer);
  return pointer;
}

/* The field of a variant's case, or NULL if there is no such case. */
static const Field *case_of(const Type *variant, uint32_t kind) {
  const Field *field = variant->fields;
  while (field->type && kind-- > 0) field++;
  return field->type ? field : NULL;
}

/* ------------------------------------------- reading ------------------------------------------- */

static size_t value_size(const Type *type);
static void value_fill(Reader *frame, const Type *type, void *value);
static void value_release(const Type *type, void *value);

static const ValueMaker MAKER = {value_size, value_fill, value_release};

void *take_value(Reader *in, const Type *type) {
  Reader frame = take_frame(in);
  return pool_intern(in, &MAKER, type, frame.at, (size_t)(frame.end - frame.at));
}

void list_fill(Reader *in, void *pointer, const Type *item_type) {
  List *list = pointer;
  size_t count = take_unsigned(in);
  list->pool = in->pool;
  list->items = count <= (size_t)(in->end - in->at) ? malloc((count + 1) * sizeof *list->items) : NULL;
  if (!list->items) in->spoiled = true;
  for (list->count = 0; list->count < count && !in->spoiled; list->count++) list->items[list->count] = take_value(in, item_type);
  if (in->spoiled) list->count = 0;
}

static const void *take_optional(Reader *in, const Type *element) {
  if (!take_bool(in)) return NULL;
  if (is_framed(element)) return take_value(in, element);
  Setting largest;
  memset(&largest, 0, sizeof largest);
  take_into(in, element, &largest);
  return is_pointer(element) ? pointer_at(&largest) : pool_intern(in, &MAKER, &TYPE_STRING, &largest, element->size);
}

static const void *take_container(Reader *in, const Type *type) {
  deadline_suspend();
  const void *container = type->collect(in);
  deadline_resume();
  return container;
}

static const void *take_pointer(Reader *in, const Type *type) {
  switch (type->kind) {
    case KIND_OBJECT:
      return take_object(in);
    case KIND_POINTER:
      return take_value(in, type->element);
    case KIND_OPTIONAL:
      return take_optional(in, type->element);
    case KIND_CONTAINER:
      return take_container(in, type);
    default:
      return take_value(in, type);
  }
}

static void take_setting(Reader *in, Setting *setting) {
  memset(setting, 0, sizeof *setting);
  setting->kind = take_byte(in) % (SETTING_LIST + 1);
  take_into(in, SETTING_FIELDS[setting->kind].type, (char *)setting + SETTING_FIELDS[setting->kind].offset);
}

void take_into(Reader *in, const Type *type, void *slot) {
  union {
    const void *pointer;
    int truth;
    Setting setting;
  } made;
  const void *value = &made;
  if (type->kind == KIND_NOTHING) return;
  if (is_framed(type)) value = take_value(in, type);
  else if (type->kind == KIND_NUMBER) value = take_raw(in, type->size);
  else if (type->kind == KIND_BOOL) made.truth = take_bool(in);
  else if (type->kind == KIND_SETTING) take_setting(in, &made.setting);
  else made.pointer = take_pointer(in, type);
  if (!in->spoiled) memcpy(slot, value, type->size);
}

static size_t value_size(const Type *type) { return type->kind == KIND_VIEW ? sizeof(List) : is_framed(type) ? type->size : 0; }

/* Never NULL for an empty list, so that `items + count` is a valid pointer. */
static char *room_for(Reader *in, size_t count, size_t size) {
  char *room = count <= (size_t)(in->end - in->at) ? calloc(count + 1, size) : NULL;
  if (!room) in->spoiled = true;
  return room;
}

static void fill_items(Reader *in, const Type *type, void *value) {
  size_t count = take_unsigned(in), size = type->element->size;
  char *items = room_for(in, count, size);
  const char **keys = type->kind == KIND_MAP ? (const char **)room_for(in, count, sizeof *keys) : NULL;
  for (size_t at = 0; at < count && !in->spoiled; at++) {
    if (keys) keys[at] = take_string(in);
    take_into(in, type->element, items + at * size);
  }
  if (type->kind == KIND_MAP) *(Map *)value = (Map){keys, items, count};
  else *(Array *)value = (Array){items, count};
}

static void fill_case(Reader *in, const Type *type, void *value) {
  const Field *field = case_of(type, *(uint32_t *)value = take_unsigned(in));
  if (field) take_into(in, field->type, (char *)value + field->offset);
  else in->spoiled = true;
}

static void value_fill(Reader *frame, const Type *type, void *value) {
  if (type->kind == KIND_VARIANT) fill_case(frame, type, value);
  else if (type->kind == KIND_BYTES) *(Array *)value = (Array){frame->at, (size_t)(frame->end - frame->at)};
  else if (type->kind == KIND_LIST || type->kind == KIND_MAP) fill_items(frame, type, value);
  else if (type->kind == KIND_VIEW) list_fill(frame, value, type->element);
  for (const Field *field = type->fields; type->kind == KIND_STRUCT && field->type; field++) take_into(frame, field->type, (char *)value + field->offset);
}

static void value_release(const Type *type, void *value) {
  if (type->kind == KIND_LIST) free((void *)((Array *)value)->items);
  else if (type->kind == KIND_VIEW) list_release(value);
  else if (type->kind == KIND_MAP) {
    free((void *)((Map *)value)->keys);
    free((void *)((Map *)value)->values);
  }
  for (const Field *field = type->fields; field && field->type; field++) {
    if (field->type->kind == KIND_CONTAINER) object_delete((void *)pointer_at((char *)value + field->offset));
  }
}

/* ------------------------------------------- writing ------------------------------------------- */

static void put_at_depth(Call *call, const Type *type, const void *slot, int depth);

static void put_items(Call *call, const Type *item, const Map *map, bool has_keys, int depth) {
  if (map->count > UINT32_MAX) call->misuse = "A list is over the limit for one call.";
  else if (map->count > 0 && (!map->values || (has_keys && !map->keys))) call->misuse = "NULL was passed for the items of a list.";
  size_t frame = open_frame(&call->out);
  put_unsigned(&call->out, (uint32_t)map->count);
  for (size_t at = 0; at < map->count && !call->misuse && !call->out.spoiled; at++) {
    if (has_keys) put_string(&call->out, map->keys[at]);
    put_at_depth(call, item, (const char *)map->values + at * item->size, depth);
  }
  close_frame(&call->out, frame);
}

static void put_fields(Call *call, const Field *fields, const char *value, int depth) {
  if (depth >= DEEPEST) call->misuse = "Structs are nested more than 1000 deep, or one holds itself.";
  size_t frame = open_frame(&call->out);
  for (; fields->type && !call->misuse; fields++) put_at_depth(call, fields->type, value + fields->offset, depth + 1);
  close_frame(&call->out, frame);
}

static void put_case(Call *call, const Type *type, const char *value, int depth) {
  const Field *field = case_of(type, *(const uint32_t *)value);
  if (field) put_fields(call, (const Field[]){{0, &TYPE_32_BITS}, *field, {0, NULL}}, value, depth);
  else call->misuse = "A variant is of no known kind.";
}

static void put_setting(Call *call, const Setting *setting) {
  if (setting->kind < 0 || setting->kind > SETTING_LIST) {
    call->misuse = "A setting is of no known kind.";
    return;
  }
  put_byte(&call->out, (uint8_t)setting->kind);
  put_from(call, SETTING_FIELDS[setting->kind].type, (const char *)setting + SETTING_FIELDS[setting->kind].offset);
}

static void put_at_depth(Call *call, const Type *type, const void *slot, int depth) {
  const void *pointer = is_pointer(type) ? pointer_at(slot) : NULL;
  const Array *array = slot;
  switch (type->kind) {
    case KIND_NOTHING:
      break;
    case KIND_VARIANT:
      put_case(call, type, slot, depth);
      break;
    case KIND_BOOL:
      put_bool(&call->out, *(const int *)slot);
      break;
    case KIND_NUMBER:
      put_raw(&call->out, slot, type->size);
      break;
    case KIND_STRING:
      put_string(&call->out, pointer);
      break;
    case KIND_TEXT:
      call_text(call, pointer ? pointer : "", -1, WIDTH_UNSTATED);
      break;
    case KIND_BYTES:
      if (!array->items && array->count > 0) call->misuse = "NULL was passed for bytes.";
      else put_bytes(&call->out, array->items, array->count);
      break;
    case KIND_SETTING:
      put_setting(call, slot);
      break;
    case KIND_OBJECT:
      call_object(call, pointer);
      break;
    case KIND_STRUCT:
      put_fields(call, type->fields, slot, depth);
      break;
    case KIND_LIST:
      put_items(call, type->element, &(Map){NULL, array->items, array->count}, false, depth);
      break;
    case KIND_MAP:
      put_items(call, type->element, slot, true, depth);
      break;
    case KIND_OPTIONAL:
      put_bool(&call->out, pointer != NULL);
      if (pointer) put_at_depth(call, type->element, is_pointer(type->element) ? slot : pointer, depth);
      break;
    default:
      /* The generator lets no view or container be passed. */
      if (pointer) put_at_depth(call, type->element, pointer, depth);
      else call->misuse = "NULL was passed for a struct.";
  }
}

void put_from(Call *call, const Type *type, const void *slot) { put_at_depth(call, type, slot, 0); }

void put_range(Call *call, const Type *item, const void *begin, const void *end) {
  size_t count = begin < end ? ((uintptr_t)end - (uintptr_t)begin) / item->size : 0;
  put_items(call, item, &(Map){NULL, begin, count}, false, 0);
}
