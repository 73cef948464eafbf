#include "list.h"

void list_release(void *pointer) {
  List *list = pointer;
  free(list->items);
  if (list->holds_pool) pool_drop(list->pool);
  list->items = NULL;
  list->count = 0;
  list->holds_pool = false;
}

void list_delete(void *list) {
  if (list) list_release(list);
  free(list);
}
