#include "view.h"

#include "deadline.h"

void *take_owned_list(Reader *in, const Type *item_type) {
  Reader frame = take_frame(in);
  List *list = calloc(1, sizeof *list);
  if (list) list_fill(&frame, list, item_type);
  if (!list || frame.spoiled) {
    list_delete(list);
    in->spoiled = true;
    return NULL;
  }
  list->holds_pool = pool_hold(list->pool) != NULL;
  return list;
}

void *live_list(void *source, uint32_t operation, const Type *item_type) {
  Loan *loan = source ? object_loan(source, operation) : NULL;
  if (!loan) return NULL;
  object_clear_error(source);
  if (!loan->list && (loan->list = malloc(sizeof *loan->list))) {
    *loan->list = (List){.source = source, .operation = operation, .item_type = item_type};
  }
  return loan->list;
}

/* The list, brought up to date if it is live. If the host cannot be reached it stays as it was. */
static const List *current(const void *pointer) {
  static const List EMPTY;
  List *list = (List *)pointer;
  if (!list) return &EMPTY;
  uint64_t generation = current_generation();
  if (list->source && list->generation != generation) {
    Call call;
    call_begin(&call, list->operation);
    call_object(&call, list->source);
    /* Its readers could not report that it is out of date. */
    deadline_suspend();
    bool has_items = call_run(&call);
    deadline_resume();
    if (has_items) {
      Reader frame = take_frame(&call.in);
      list_release(list);
      list_fill(&frame, list, list->item_type);
      list->generation = generation;
    }
    call_end(&call);
  }
  return list;
}

unsigned int list_size(const void *list) { return (unsigned int)current(list)->count; }

int list_at_end(const void *pointer) {
  const List *list = current(pointer);
  return list->position >= list->count;
}

const void *list_next(void *pointer) {
  List *list = pointer;
  return list_at_end(list) ? NULL : list->items[list->position++];
}

void list_assign(void *pointer, const void *other) {
  List *list = pointer;
  if (!list || list == other) return;
  const List *source = current(other);
  const void **items = malloc((source->count + 1) * sizeof *items);
  if (!items) return;
  if (source->count > 0) memcpy(items, source->items, source->count * sizeof *items);
  Pool *pool = pool_hold(source->pool);
  list_release(list);
  *list = (List){.items = items, .count = source->count, .position = source->position, .pool = pool, .holds_pool = pool != NULL};
}

void *list_clone(const void *other) {
  List *list = calloc(1, sizeof *list);
  list_assign(list, other);
  return list;
}

void *list_elements(const void *other) {
  List *list = list_clone(other);
  if (list) list->position = 0;
  return list;
}
