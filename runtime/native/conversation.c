#include "conversation.h"

#include <time.h>

#include "call.h"
#include "channel.h"
#include "connection.h"

static bool give_up(Buffer *reply) {
  buffer_free(reply);
  put_byte(reply, REPLY_INTERRUPTED);
  return false;
}

bool send_request(const Request *request, Buffer *reply, Interruption *is_interrupted) {
  Buffer header;
  buffer_init(&header);
  put_unsigned(&header, request->operation);
  put_byte(&header, request->form);
  put_unsigned(&header, request->count);
  put_double(&header, request->made ? request->made->id : 0);
  for (uint32_t index = 0; index < request->count; index++) put_double(&header, request->objects[index]->id);
  Exchange outcome = channel_is_open() ? channel_exchange(&header, request->body, request->body_size, reply, is_interrupted) : EXCHANGE_LOST;
  buffer_free(&header);
  if (outcome == EXCHANGE_INTERRUPTED) return give_up(reply);
  if (outcome == EXCHANGE_LOST) put_error(reply, library.host_error, "%s", channel_trouble());
  else if (reply->spoiled || reply->size == 0) put_error(reply, library.host_error, "Out of memory.");
  return outcome == EXCHANGE_DONE;
}

bool send_plain(uint32_t operation, const Buffer *body, Buffer *reply) {
  return send_request(&(Request){.operation = operation, .body = body->data, .body_size = body->size}, reply, NULL);
}

bool wait_for_work(Buffer *reply, bool is_needed, Interruption *is_interrupted) {
  static const struct timespec PAUSE = {0, 5000000};
  Buffer ticket;
  buffer_init(&ticket);
  Reader in = rest_of(reply);
  put_unsigned(&ticket, take_unsigned(&in));
  for (uint64_t host = channel_number();;) {
    if (!is_needed) connection_unlock();
    nanosleep(&PAUSE, NULL);
    bool gives_up = is_interrupted && is_interrupted();
    if (!is_needed) connection_lock();
    if (gives_up) return give_up(reply);
    if (channel_number() != host) return true;
    if (!send_plain(OPERATION_READY, &ticket, reply)) return false;
    if (!is_success(reply) || reply->data[1]) return true;
  }
}

bool start_task(const Request *request, Ticket *ticket, Buffer *reply) {
  ticket_expect(ticket, channel_number());
  Identity name = {.id = ticket->id};
  Request start = *request;
  start.made = &name;
  bool alive = send_request(&start, reply, NULL) && refuse_callbacks(reply);
  if (!is_success(reply)) ticket_settle(ticket);
  return alive;
}

bool send_ticket(uint32_t operation, const Ticket *ticket, Identity *made, Buffer *reply) {
  Request request = {.operation = operation, .made = made, .body = (const uint8_t *)&ticket->id, .body_size = sizeof ticket->id};
  if (channel_number() == ticket->host) return send_request(&request, reply, NULL) && refuse_callbacks(reply);
  put_error(reply, library.host_error, "The host has ended, or this process was forked, during the call.");
  return false;
}

static Request return_of(const Buffer *reply) { return (Request){.operation = OPERATION_RETURN, .body = reply->data, .body_size = reply->size}; }

bool run_callbacks(Buffer *reply, bool are_recorded) {
  bool alive = true;
  for (uint64_t host = channel_number(); alive && reply->data[0] == REPLY_CALLBACK;) {
    /* The call may have changed anything by now, and the callback may ask. */
    connection_forget_memos();
    Call call;
    Request result;
    Buffer identities;
    buffer_init(&identities);
    callback_run(&call, reply);
    if (!callback_succeeded(&call) || !call_request(&call, &result, &identities)) result = return_of(&call.reply);
    if ((alive = channel_number() == host)) alive = send_request(&result, reply, NULL);
    else put_error(reply, library.host_error, "The host has ended, or this process was forked, during a callback.");
    if (alive && are_recorded) journal_append(&result);
    buffer_free(&identities);
    callback_end(&call);
  }
  return alive;
}

bool refuse_callbacks(Buffer *reply) {
  Buffer refusal;
  buffer_init(&refusal);
  put_error(&refusal, library.host_error, "A callback runs neither during an asynchronous call, nor again for a new host.");
  Request request = return_of(&refusal);
  bool alive = true;
  while (alive && reply->data[0] == REPLY_CALLBACK) alive = send_request(&request, reply, NULL);
  buffer_free(&refusal);
  return alive;
}
