#include "dialogue.h"

#include "conversation.h"
#include "memo.h"
#include "placement.h"
#include "turn.h"

typedef struct {
  Buffer *reply;
  uint64_t process;
  bool has_effect, is_timed, alive;
} Dialogue;

static size_t depth;

bool dialogue_is_running(void) { return depth > 0; }

/* The objects of a result may be in other hosts. One that cannot be brought is then missing, which the host reports. */
static void bring_objects(const Request *result) {
  Buffer reply;
  buffer_init(&reply);
  placement_take(result, false);
  turn_prepare(FIRST_HOST, &reply);
  turn_end(FIRST_HOST);
  FOR_EACH_IDENTITY(identity, result) identity->is_pinned |= host_of(identity) == FIRST_HOST;
  buffer_free(&reply);
}

static void send_result(Dialogue *dialogue, const Request *result) {
  Host *host = FIRST_HOST;
  if (result->count > 0 && host->process == dialogue->process) bring_objects(result);
  Impatience impatience = {.is_timed = dialogue->is_timed && (!dialogue->has_effect || host_is_replaceable(host))};
  if ((dialogue->alive = host->process == dialogue->process)) dialogue->alive = send_request(host, result, dialogue->reply, impatience);
  else put_error(dialogue->reply, library.host_error, "The host has ended, or this process was forked, during a callback.");
  if (dialogue->alive && dialogue->has_effect) journal_append(result);
}

static void answer(void *dialogue, const Request *result) {
  lock_resume();
  send_result(dialogue, result);
  lock_pause();
}

static void refuse_unknown(Dialogue *dialogue) {
  Buffer refusal;
  buffer_init(&refusal);
  put_error(&refusal, library.usage_error, "The engine kept a callback after the call that passed it. The spec must say that such a call mutates.");
  Request result = return_of(&refusal);
  send_result(dialogue, &result);
  buffer_free(&refusal);
}

bool dialogue_run(Buffer *reply, bool has_effect, bool is_timed) {
  Dialogue dialogue = {reply, FIRST_HOST->process, has_effect, is_timed, true};
  for (depth++; dialogue.alive && reply->data[0] == REPLY_CALLBACK;) {
    /* The call may have changed anything by now, and the callback may ask. */
    memos_forget();
    Reader in = rest_of(reply);
    uint32_t operation = take_unsigned(&in);
    uint64_t number = take_uint64(&in), key = take_uint64(&in);
    const Callback *callback = is_operation(operation) ? callback_named(number, key) : NULL;
    if (!callback) {
      refuse_unknown(&dialogue);
      continue;
    }
    lock_pause();
    callback->run(&callback->implementation, operation, in, answer, &dialogue);
    lock_resume();
  }
  depth--;
  return dialogue.alive;
}
