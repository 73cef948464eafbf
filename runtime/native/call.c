#include "call.h"

#include "connection.h"

/* What plain functions return lasts as long as the process. It is used only under the connection's lock. */
static Pool *process_pool;

static size_t encoding_width(Object *receiver) {
  Call call;
  call_begin(&call, OPERATION_TEXT_WIDTH);
  call_object(&call, receiver);
  size_t width = call_run(&call) ? take_unsigned(&call.in) : 1;
  call_end(&call);
  return width;
}

void call_terminated_text(Call *call, const void *text, int width) {
  static const uint8_t ZEROS[4];
  size_t unit = width == WIDTH_UNSTATED ? 1 : width < 0 ? encoding_width(call->objects[0]) : (size_t)width;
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
  return operation_numbered(call->operation)->is_method && call->count > 0 ? call->objects[0] : NULL;
}

static void read_reply(Call *call, const uint8_t *reply, size_t size) { call->in = (Reader){reply, reply + size, NULL, false}; }

static void send_call(Call *call) {
  Request request = {.operation = call->operation, .form = call->form, .count = call->count, .body = call->out.data, .body_size = call->out.size};
  if (call->misuse) put_error(&call->reply, library.usage_error, "%s", call->misuse);
  else if (call->out.spoiled) put_error(&call->reply, library.host_error, "Out of memory.");
  else {
    for (int index = 0; index < call->count; index++) request.objects[index] = call->objects[index]->identity;
    connection_call(&request, &call->reply);
    if (request.made && !(call->made = object_new(request.made))) put_error(&call->reply, library.host_error, "Out of memory.");
  }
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
  if (call->reply.size > 0 && call->reply.data[0] == 0) memo_store(memo, tag, &call->out, hash, &call->reply);
}

/* A borrowed object is asked for once, and is then the same pointer for as long as its owner lives. */
static void borrow(Call *call, Object *owner) {
  static const uint8_t SUCCESS[] = {0};
  Loan *loan = object_loan(owner, call->operation);
  if (!loan) call->out.spoiled = true;
  if (loan && loan->object) {
    call->made = loan->object;
    read_reply(call, SUCCESS, sizeof SUCCESS);
    return;
  }
  send_call(call);
  if (loan && call->made) (loan->object = call->made)->borrowed = true;
}

static void choose_pool(Call *call, Keep keep, Object *receiver) {
  Pool **lasting = keep == KEEP_FOR_PROCESS ? &process_pool : keep == KEEP_FOR_RECEIVER && receiver ? &receiver->pool : NULL;
  if (keep == KEEP_FOR_PROCESS) connection_lock();
  if (lasting && !*lasting) *lasting = pool_new();
  call->in.pool = call->pool = lasting ? pool_hold(*lasting) : pool_new();
  if (keep == KEEP_FOR_PROCESS && !call->pool) connection_unlock();

  Loan *loan = keep == KEEP_FOR_CALL && receiver ? object_loan(receiver, call->operation) : NULL;
  if (loan) {
    pool_drop(loan->pool);
    loan->pool = pool_hold(call->pool);
  }
}

bool call_run(Call *call) {
  const Operation *operation = operation_numbered(call->operation);
  Object *receiver = receiver_of(call);
  bool is_sound = receiver && !call->misuse && !call->out.spoiled;
  if (is_sound && operation->effect == EFFECT_PURE && call->count == 1) recall_or_send(call, &receiver->memo);
  else if (is_sound && operation->makes == MAKES_BORROWED) borrow(call, receiver);
  else send_call(call);

  bool failed = take_bool(&call->in);
  /* An object whose constructor failed keeps that error, which says more than any later one. */
  Object *told = receiver ? (receiver->identity ? receiver : NULL) : call->made;
  if (failed && told) object_set_error(told, &(Reader){call->in.at, call->in.end, NULL, false});
  else if (told && told->error.info) object_clear_error(told);
  /* Callers in the Unicode form read the reply themselves. */
  if (!failed && operation->keep != KEEP_NOTHING && call->form != FORM_UNICODE) choose_pool(call, operation->keep, receiver);
  return !failed;
}

void *call_outcome(Call *call) {
  if (!call_run(call) && !call->made && (call->made = object_new(NULL))) object_set_error(call->made, &call->in);
  return call->made;
}

void call_finish(Call *call) {
  Object *receiver = receiver_of(call);
  if (call->in.spoiled && receiver) {
    put_error(&call->reply, library.host_error, "The result could not be read: out of memory.");
    object_set_error(receiver, &(Reader){call->reply.data + 1, call->reply.data + call->reply.size, NULL, false});
  }
  pool_drop(call->pool);
  if (call->pool && operation_numbered(call->operation)->keep == KEEP_FOR_PROCESS) connection_unlock();
}
