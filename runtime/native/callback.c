#include "callback.h"

#include "conversation.h"

static _Thread_local Call *running;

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

static void end_callback(Call *call) {
  /* The objects of the result were handed over, and those of the arguments were lent. */
  for (size_t index = 0; index < count_of(&call->objects); index++) object_delete(objects_in(&call->objects)[index]);
  for (size_t index = 0; index < count_of(&call->taken); index++) object_delete(objects_in(&call->taken)[index]);
  object_delete(call->made);
  call->in.spoiled = false;
  call_end(call);
}

static void run_callback(const Implementation *implementation, uint32_t operation, Reader in, CallbackAnswer *answer, void *dialogue) {
  Call call, *outer = running;
  call_begin(&call, operation);
  call.in = (Reader){in.at, in.end, call.pool = pool_new(), &call, in.spoiled};
  put_byte(&call.out, REPLY_SUCCESS);
  running = &call;
  if (operation_numbered(operation)->lends) call.made = arguments_bundle();
  implementation->dispatch(implementation->table, implementation->data, &call);
  running = outer;

  Request result;
  Buffer identities;
  buffer_init(&identities);
  call.operation = OPERATION_RETURN;
  if (!callback_succeeded(&call) || !call_request(&call, &result, &identities)) result = return_of(&call.reply);
  answer(dialogue, &result);
  buffer_free(&identities);
  end_callback(&call);
}

void *callback_implement(const Implementation *implementation) {
  Call call;
  call_begin(&call, OPERATION_IMPLEMENT);
  call.form = implementation->form;
  lock_enter();
  Callback *callback = implementation->table ? callback_enrol(implementation, run_callback) : NULL;
  lock_leave();
  if (!implementation->table) call.misuse = "NULL was passed for the callbacks.";
  call.out.spoiled = !callback;
  put_string(&call.out, implementation->interface);
  put_uint64(&call.out, callback ? callback->number : 0);
  put_uint64(&call.out, implementation->key);
  call_run(&call);
  lock_enter();
  if (call.made) call.made->identity->callback = callback;
  else if (callback) callback_retire(callback);
  lock_leave();
  call_end(&call);
  if (!callback && implementation->release) implementation->release(implementation->data);
  return call.made;
}
