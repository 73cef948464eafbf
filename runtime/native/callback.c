#include "callback.h"

#include "call.h"
#include "connection.h"

enum { BUCKETS = 1021 };

struct Callback {
  Callback *next, **previous;
  Implementation implementation;
  /* With the key, it names the implementation to the host. */
  uint64_t number;
  max_align_t table[];
};

static Callback *buckets[BUCKETS], *retired;
static size_t count;
static uint64_t last_number;
static _Thread_local Call *running;

static Callback **bucket_of(uint64_t key) { return &buckets[key % BUCKETS]; }

static bool is_same(const Implementation *a, const Implementation *b) {
  return a->key == b->key && a->dispatch == b->dispatch && strcmp(a->interface, b->interface) == 0 && memcmp(a->table, b->table, a->table_size) == 0;
}

static Callback *enrol(const Implementation *given) {
  size_t name_size = strlen(given->interface) + 1;
  Callback *callback = malloc(sizeof *callback + given->table_size + name_size);
  if (!callback) return NULL;
  Callback **bucket = bucket_of(given->key), *twin = *bucket;
  while (twin && !is_same(&twin->implementation, given)) twin = twin->next;
  *callback = (Callback){.next = *bucket, .previous = bucket, .implementation = *given, .number = twin ? twin->number : ++last_number};
  callback->implementation.table = memcpy(callback->table, given->table, given->table_size);
  callback->implementation.interface = memcpy((char *)callback->table + given->table_size, given->interface, name_size);
  if (*bucket) (*bucket)->previous = &callback->next;
  count++;
  return *bucket = callback;
}

void *callback_implement(const Implementation *implementation) {
  Call call;
  call_begin(&call, OPERATION_IMPLEMENT);
  call.form = implementation->form;
  connection_lock();
  Callback *callback = implementation->table ? enrol(implementation) : NULL;
  if (!implementation->table) call.misuse = "NULL was passed for the callbacks.";
  call.out.spoiled = !callback;
  put_string(&call.out, implementation->interface);
  put_uint64(&call.out, callback ? callback->number : 0);
  put_uint64(&call.out, implementation->key);
  call_run(&call);
  if (call.made) call.made->identity->callback = callback;
  else if (callback) callback_retire(callback);
  call_end(&call);
  connection_unlock();
  if (!callback && implementation->release) implementation->release(implementation->data);
  return call.made;
}

bool callback_may_run(Call *call, bool exists) {
  if (call->in.spoiled) put_error(&call->reply, library.host_error, "The arguments of a callback could not be read.");
  else if (!exists) put_error(&call->reply, library.usage_error, "The callback for %s is NULL.", operation_numbered(call->operation)->name);
  return callback_succeeded(call);
}

bool callback_succeeded(const Call *call) { return call->reply.size == 0; }

void callback_fail(const void *info, const char *message) {
  uint32_t index = 0;
  while (index < library.error_count && library.errors[index] != info) index++;
  if (running) put_failure(&running->reply, index < library.error_count ? index : library.callback_error, message);
}

static Object *arguments_bundle(void) {
  Call call;
  call_begin(&call, OPERATION_ARGUMENTS);
  call.form = FORM_UTF8;
  call_run(&call);
  call_end(&call);
  return call.made;
}

void callback_run(Call *call, const Buffer *message) {
  Reader in = rest_of(message);
  call_begin(call, take_unsigned(&in));
  uint64_t number = take_uint64(&in), key = take_uint64(&in);
  call->in = (Reader){in.at, in.end, call->pool = pool_new(), call, in.spoiled};
  put_byte(&call->out, REPLY_SUCCESS);

  Callback *callback = is_operation(call->operation) ? *bucket_of(key) : NULL;
  while (callback && callback->number != number) callback = callback->next;
  if (callback) {
    Call *outer = running;
    running = call;
    if (operation_numbered(call->operation)->lends) call->made = arguments_bundle();
    callback->implementation.dispatch(callback->table, callback->implementation.data, call);
    running = outer;
  } else {
    put_error(&call->reply, library.usage_error, "The engine kept a callback after the call that passed it. The spec must say that such a call mutates.");
  }
  call->operation = OPERATION_RETURN;
}

void callback_end(Call *call) {
  /* The objects of the result were handed over, and those of the arguments were lent. */
  for (size_t index = 0; index < count_of(&call->objects); index++) object_delete(objects_in(&call->objects)[index]);
  for (size_t index = 0; index < count_of(&call->taken); index++) object_delete(objects_in(&call->taken)[index]);
  object_delete(call->made);
  call->in.spoiled = false;
  call_end(call);
}

bool callbacks_exist(void) { return count > 0; }

void callback_retire(Callback *callback) {
  if ((*callback->previous = callback->next)) callback->next->previous = callback->previous;
  callback->next = retired;
  retired = callback;
  count--;
}

Callback *callbacks_retired(void) {
  Callback *all = retired;
  retired = NULL;
  return all;
}

void callbacks_release(Callback *callback) {
  for (Callback *next; callback; callback = next) {
    next = callback->next;
    if (callback->implementation.release) callback->implementation.release(callback->implementation.data);
    free(callback);
  }
}
