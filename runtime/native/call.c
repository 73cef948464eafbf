#include "call.h"

#include "connection.h"

static _Thread_local bool is_copied;

static size_t encoding_width(const Call *outer) {
  if (count_of(&outer->objects) == 0) return 1;
  Call call;
  call_begin(&call, OPERATION_TEXT_WIDTH);
  call_object(&call, objects_in(&outer->objects)[0]);
  size_t width = call_run(&call) ? take_unsigned(&call.in) : 1;
  call_end(&call);
  return width;
}

void call_terminated_text(Call *call, const void *text, int width) {
  static const uint8_t ZEROS[4];
  size_t unit = width == WIDTH_UNSTATED ? 1 : width < 0 ? encoding_width(call) : (size_t)width;
  if (unit != 1 && unit != 2 && unit != 4) {
    call->misuse = "A character is 1, 2 or 4 bytes wide.";
    return;
  }
  size_t size = unit == 1 ? strlen(text) : 0;
  while (unit > 1 && memcmp((const uint8_t *)text + size, ZEROS, unit) != 0) size += unit;
  /* Wide text that is passed as narrow would be cut at its first zero byte, so the host checks the width. */
  call->form = (uint8_t)unit;
  put_bytes(&call->out, text, size);
}

static Object *receiver_of(const Call *call) {
  return operation_numbered(call->operation)->is_method && call->objects.size > 0 ? objects_in(&call->objects)[0] : NULL;
}

static void read_reply(Call *call, const uint8_t *reply, size_t size) { call->in = (Reader){reply, reply + size, NULL, call, false}; }

bool call_request(Call *call, Request *request, Buffer *identities) {
  size_t count = count_of(&call->objects);
  buffer_init(identities);
  for (size_t index = 0; index < count && !call->misuse; index++) put_raw(identities, &objects_in(&call->objects)[index]->identity, sizeof(Identity *));
  *request = (Request){.operation = call->operation, .form = call->form, .count = (uint32_t)count, .objects = (Identity **)(void *)identities->data, .body = call->out.data, .body_size = call->out.size};
  if (call->misuse) put_error(&call->reply, library.usage_error, "%s", call->misuse);
  else if (call->out.spoiled || call->objects.spoiled || identities->spoiled) put_error(&call->reply, library.host_error, "Out of memory.");
  else if (!request_fits(request)) put_error(&call->reply, library.usage_error, "The arguments are over the limit of 256 MB for one call.");
  else return true;
  return false;
}

static void adopt(Call *call, Identity *made) {
  if (made && !(call->made = object_new(made))) put_error(&call->reply, library.host_error, "Out of memory.");
}

static void collect(Call *call) {
  adopt(call, call->task->collect(call->task, &call->reply));
  read_reply(call, call->reply.data, call->reply.size);
}

static void send_call(Call *call) {
  Request request;
  Buffer identities;
  if ((call->is_sent = call_request(call, &request, &identities))) {
    for (size_t index = 0; index < request.count; index++) object_hold(objects_in(&call->objects)[index]);
    call->had_callbacks = connection_call(&request, &call->reply);
    adopt(call, request.made);
  }
  buffer_free(&identities);
  read_reply(call, call->reply.data, call->reply.size);
}

static void recall_or_send(Call *call, Memo *memo) {
  uint64_t generation = current_generation();
  if (memo->generation != generation) {
    memo_clear(memo);
    memo->generation = generation;
  }
  uint32_t tag = call->operation << 8 | call->form;
  uint32_t hash = hash_bytes(call->out.data, call->out.size, tag);
  const MemoEntry *entry = memo_find(memo, tag, &call->out, hash);
  if (entry) {
    read_reply(call, entry->bytes + entry->body_size, entry->reply_size);
    return;
  }
  send_call(call);
  /* Nothing is known of what a callback will do the next time. */
  if (is_success(&call->reply) && !call->had_callbacks) memo_store(memo, tag, &call->out, hash, &call->reply);
}

/* The bridge's objects may be shared between threads. A thread that finds the memo in use does without. */
static void recall_shared(Call *call, Object *receiver) {
  if (__atomic_test_and_set(&receiver->memo_is_busy, __ATOMIC_ACQUIRE)) {
    send_call(call);
    return;
  }
  recall_or_send(call, &receiver->memo);
  if (call->reply.size == 0) {
    put_raw(&call->reply, call->in.at, (size_t)(call->in.end - call->in.at));
    if (call->reply.spoiled) put_error(&call->reply, library.host_error, "Out of memory.");
    read_reply(call, call->reply.data, call->reply.size);
  }
  __atomic_clear(&receiver->memo_is_busy, __ATOMIC_RELEASE);
}

/* A borrowed object is asked for once, and is then the same pointer for as long as its owner lives. */
static void borrow(Call *call, Object *owner) {
  static const uint8_t SUCCESS[] = {REPLY_SUCCESS};
  lock_enter();
  Loan *loan = object_loan(owner, call->operation);
  call->made = loan ? loan->object : NULL;
  lock_leave();
  if (!loan) call->out.spoiled = true;
  if (call->made) {
    read_reply(call, SUCCESS, sizeof SUCCESS);
    return;
  }
  send_call(call);
  Object *own = call->made;
  if (!own) return;
  /* Another thread may have asked meanwhile. */
  lock_enter();
  if (!loan->object) (loan->object = own)->borrowed = true;
  call->made = loan->object;
  lock_leave();
  if (call->made != own) object_drop(own);
}

void call_expect_copy(void) { is_copied = true; }

static void choose_pool(Call *call, Keep keep, Object *receiver) {
  Pool *process_pool = pool_of_process();
  Pool **lasting = call->task ? &call->task->pool : keep == KEEP_FOR_PROCESS ? &process_pool : keep == KEEP_FOR_RECEIVER && receiver ? &receiver->pool : NULL;
  if (lasting && !*lasting) *lasting = pool_new();
  call->in.pool = call->pool = lasting ? pool_hold(*lasting) : pool_new();
  if (lasting) return;

  Object *lender = receiver ? receiver : thread_object();
  Loan *loan = lender ? object_loan(lender, call->operation) : NULL;
  if (loan) {
    pool_drop(loan->pool);
    loan->pool = pool_hold(call->pool);
  }
  if (!loan) call->in.spoiled = true;
}

/* An object whose constructor failed keeps that error, which says more than any later one. */
static void tell_of_failure(Call *call, Reader error) {
  Object *receiver = receiver_of(call);
  object_set_error(receiver ? (receiver->identity ? receiver : NULL) : call->made, error);
  object_set_error(thread_object(), error);
}

bool call_run(Call *call) {
  const Operation *operation = operation_numbered(call->operation);
  Object *receiver = receiver_of(call);
  Keep keep = operation->keep;
  if (keep == KEEP_FOR_PROCESS && is_copied) {
    keep = KEEP_FOR_CALL;
    is_copied = false;
  }
  bool is_bridged = call->form >= FIRST_BRIDGE_FORM, is_sound = receiver && !call->misuse && !call->out.spoiled;
  if (call->task) collect(call);
  else if (is_sound && operation->effect == EFFECT_PURE && count_of(&call->objects) == 1) {
    if (is_bridged) recall_shared(call, receiver);
    else recall_or_send(call, &receiver->memo);
  } else if (is_sound && operation->makes == MAKES_BORROWED) borrow(call, receiver);
  else send_call(call);

  bool failed = take_bool(&call->in);
  /* The bridge's callers read the reply themselves. */
  if (is_bridged) return !failed;
  if (failed) {
    tell_of_failure(call, call->in);
    return false;
  }
  if (receiver && receiver->error.info) object_clear_error(receiver);
  if (thread_object_if_any && thread_object_if_any->error.info) object_clear_error(thread_object_if_any);
  if (keep != KEEP_NOTHING) choose_pool(call, keep, receiver);
  return true;
}

void *call_outcome(Call *call) {
  if (!call_run(call) && !call->made) object_set_error(call->made = object_new(NULL), call->in);
  return call->made;
}

Object *bundle_take(Object *bundle, uint32_t place) {
  Call call;
  call_begin(&call, OPERATION_TAKE);
  call.form = FORM_UTF8;
  call_object(&call, bundle);
  put_unsigned(&call.out, place);
  call_run(&call);
  call_end(&call);
  return call.made;
}

void *take_object(Reader *in) {
  uint32_t place = take_unsigned(in);
  if (in->spoiled || place == NO_OBJECT) return NULL;
  Object *object = bundle_take(in->call->made, place);
  put_raw(&in->call->taken, &object, sizeof object);
  in->spoiled = !object;
  return object;
}

void call_finish(Call *call) {
  const Operation *operation = operation_numbered(call->operation);
  if (operation->makes == MAKES_BUNDLE && call->form < FIRST_BRIDGE_FORM) {
    object_delete(call->made);
    call->made = NULL;
  }
  if (call->in.spoiled) {
    for (size_t index = 0; index < count_of(&call->taken); index++) object_delete(objects_in(&call->taken)[index]);
    put_error(&call->reply, library.host_error, "The result could not be read: there is no memory for it, or the host has ended.");
    tell_of_failure(call, rest_of(&call->reply));
  }
  pool_drop(call->pool);
  for (size_t index = 0; call->is_sent && index < count_of(&call->objects); index++) object_drop(objects_in(&call->objects)[index]);
}
