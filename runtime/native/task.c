#include "task.h"

#include <signal.h>

#include "connection.h"

struct Task {
  /* First, so that a pointer to it is one to the task. */
  Ticket ticket;
  Resumption resumption;
  size_t references;
  Completion *completion;
  void *data;
  /* Those that the starting thread blocks. A completion runs with the same, since any thread that it starts inherits them. */
  sigset_t blocked_signals;
  /* The journal needs the arguments once the call has succeeded. Its reply is empty unless it failed early. */
  Call call;
  Request request;
  Buffer identities;
  /* The host has the call, or its result. Whoever clears this, under the lock, collects or cancels it. */
  bool is_in_host;
};

static void deliver(Ticket *ticket) {
  Task *task = (Task *)ticket;
  sigset_t own;
  pthread_sigmask(SIG_SETMASK, &task->blocked_signals, &own);
  task->completion(task, task->data);
  pthread_sigmask(SIG_SETMASK, &own, NULL);
  task_delete(task);
}

static Identity *collect(Resumption *resumption, Buffer *reply) {
  Task *task = (Task *)((char *)resumption - offsetof(Task, resumption));
  Buffer *kept = &task->call.reply;
  ticket_wait(&task->ticket);
  lock_enter();
  bool was_in_host = task->is_in_host;
  if (was_in_host) put_error(kept, library.usage_error, "The result of the call has been taken already.");
  else put_raw(reply, kept->data, kept->size);
  task->is_in_host = false;
  lock_leave();
  Request request = task->request;
  if (was_in_host) connection_collect(&request, &task->ticket, reply);
  return request.made;
}

void *task_start(Call *call, Completion *completion, void *data) {
  call->in.spoiled = false;
  Task *task = !completion || tickets_start() ? calloc(1, sizeof *task) : NULL;
  if (!task) return NULL;
  *task = (Task){.resumption.collect = collect, .references = completion ? 2 : 1, .completion = completion, .data = data};
  if (completion) pthread_sigmask(SIG_BLOCK, NULL, &task->blocked_signals);
  Call *kept = &task->call;
  call_begin(kept, call->operation);
  kept->form = call->form;
  kept->misuse = call->misuse;
  put_raw(&kept->out, call->out.data, call->out.size);
  put_raw(&kept->objects, call->objects.data, call->objects.size);
  kept->out.spoiled |= call->out.spoiled || call->objects.spoiled;

  if ((kept->is_sent = call_request(kept, &task->request, &task->identities))) {
    for (size_t index = 0; index < task->request.count; index++) object_hold(objects_in(&kept->objects)[index]);
    task->is_in_host = connection_start(&task->request, &task->ticket, &kept->reply);
  }
  if (!task->is_in_host) ticket_settle(&task->ticket);
  if (completion) ticket_deliver_to(&task->ticket, deliver);
  return task;
}

uint32_t task_operation(const Task *task) { return task->call.operation; }

void task_resume(Call *call, uint32_t operation, void *task) {
  call_begin(call, operation);
  if (task && task_operation(task) == operation) call->task = &((Task *)task)->resumption;
  else call->misuse = task ? "The call was started by another function." : "NULL was passed for a call.";
}

/* Unless `is_final`, a task that has settled keeps its result. */
static void abandon(Task *task, bool is_final) {
  lock_enter();
  bool is_abandoned = ticket_settle(&task->ticket) || is_final, was_in_host = task->is_in_host;
  if (is_abandoned) {
    task->is_in_host = false;
    put_error(&task->call.reply, library.cancel_error, "The call was cancelled.");
  }
  /* Its completion may delete it as soon as the lock is let go of. */
  Ticket ticket = {.id = task->ticket.id, .host = task->ticket.host};
  lock_leave();
  if (is_abandoned && was_in_host) connection_cancel(&ticket);
}

void task_cancel(void *task) {
  if (task) abandon(task, false);
}

void task_delete(void *pointer) {
  Task *task = pointer;
  if (!task || __atomic_sub_fetch(&task->references, 1, __ATOMIC_ACQ_REL) > 0) return;
  abandon(task, true);
  call_end(&task->call);
  buffer_free(&task->identities);
  pool_drop(task->resumption.pool);
  free(task);
}
