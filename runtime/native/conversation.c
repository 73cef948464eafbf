#include "conversation.h"

#include "memo.h"

bool put_lateness(Buffer *reply) {
  put_error(reply, library.deadline_error, "The call did not finish by its deadline.");
  return false;
}

bool put_interruption(Buffer *reply) {
  buffer_free(reply);
  put_byte(reply, REPLY_INTERRUPTED);
  return false;
}

static bool conclude(Host *host, Exchange outcome, Buffer *reply) {
  if ((host->is_abandoned = outcome == EXCHANGE_LATE)) return put_lateness(reply);
  if (outcome != EXCHANGE_DONE) host_close(host);
  if (outcome == EXCHANGE_INTERRUPTED) return put_interruption(reply);
  if (outcome == EXCHANGE_LOST) put_error(reply, library.host_error, "%s", host->channel.trouble);
  else if (reply->spoiled || reply->size == 0) put_error(reply, library.host_error, "Out of memory.");
  return outcome == EXCHANGE_DONE;
}

bool send_request(Host *host, const Request *request, Buffer *reply, Impatience impatience) {
  if (!host->process) return conclude(host, EXCHANGE_LOST, reply);
  Buffer header;
  buffer_init(&header);
  lock_pause();
  put_unsigned(&header, request->operation);
  put_byte(&header, request->form);
  put_unsigned(&header, request->count);
  put_double(&header, request->made ? request->made->id : 0);
  for (uint32_t index = 0; index < request->count; index++) put_double(&header, request->objects[index]->id);
  Exchange outcome = channel_exchange(&host->channel, &header, request->body, request->body_size, reply, impatience);
  buffer_free(&header);
  lock_resume();
  return conclude(host, outcome, reply);
}

bool await_reply(Host *host, Buffer *reply, Impatience impatience) {
  lock_pause();
  Exchange outcome = channel_await(&host->channel, reply, impatience);
  lock_resume();
  return conclude(host, outcome, reply);
}

bool send_plain(Host *host, uint32_t operation, const void *body, size_t size, Buffer *reply) {
  return send_request(host, &(Request){.operation = operation, .body = body, .body_size = size}, reply, PATIENT);
}

void pause_for_work(void) {
  static const struct timespec PAUSE = {0, 5000000};
  lock_pause();
  nanosleep(&PAUSE, NULL);
  lock_resume();
}

bool ask_about_work(Host *host, Buffer *reply) {
  Reader in = rest_of(reply);
  uint32_t ticket = take_unsigned(&in);
  if (!send_plain(host, OPERATION_READY, &ticket, sizeof ticket, reply)) return false;
  if (!is_success(reply) || reply->data[1]) return true;
  buffer_free(reply);
  put_byte(reply, REPLY_POSTPONED);
  put_unsigned(reply, ticket);
  return true;
}

bool start_task(Host *host, const Request *request, Ticket *ticket, Buffer *reply, Impatience impatience) {
  ticket_expect(ticket, host->process);
  Identity name = {.id = ticket->id};
  Request start = *request;
  start.made = &name;
  bool alive = send_request(host, &start, reply, impatience) && refuse_callbacks(host, reply, PATIENT);
  if (is_success(reply)) host->tasks++;
  else ticket_settle(ticket);
  if (host->is_abandoned) host_leave_chore(host, OPERATION_CANCEL, ticket->id);
  return alive;
}

bool collect_task(Host *host, const Ticket *ticket, Identity *made, Buffer *reply) {
  if (host->process != ticket->host) {
    put_error(reply, library.host_error, "The host has ended, or this process was forked, during the call.");
    return false;
  }
  host->tasks--;
  Request request = {.operation = OPERATION_COLLECT, .made = made, .body = (const uint8_t *)&ticket->id, .body_size = sizeof ticket->id};
  return send_request(host, &request, reply, PATIENT) && refuse_callbacks(host, reply, PATIENT);
}

bool refuse_callbacks(Host *host, Buffer *reply, Impatience impatience) {
  if (reply->data[0] != REPLY_CALLBACK) return true;
  Buffer refusal;
  buffer_init(&refusal);
  put_error(&refusal, library.host_error, "A callback runs neither during an asynchronous call, nor again for a new host.");
  Request request = return_of(&refusal);
  bool alive = true;
  while (alive && reply->data[0] == REPLY_CALLBACK) alive = send_request(host, &request, reply, impatience);
  buffer_free(&refusal);
  return alive;
}

void do_chores(Host *host) {
  if (host->chores.size == 0) return;
  Buffer reply;
  buffer_init(&reply);
  /* More may be left meanwhile. If the host goes, so does the list. */
  for (size_t at = 0; at < host->chores.size; at += sizeof(Chore)) {
    Chore chore;
    memcpy(&chore, host->chores.data + at, sizeof chore);
    Identity *name = &(Identity){.id = chore.id};
    Request cancel = {.operation = OPERATION_CANCEL, .body = (const uint8_t *)&chore.id, .body_size = sizeof chore.id}, release = release_of(&name);
    if (send_request(host, chore.operation == OPERATION_CANCEL ? &cancel : &release, &reply, PATIENT)) refuse_callbacks(host, &reply, PATIENT);
    /* It may have done half of its work. */
    if (chore.operation == OPERATION_CANCEL) memos_forget();
  }
  buffer_free(&host->chores);
  buffer_free(&reply);
}
