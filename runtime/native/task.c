#include "task.h"

#include "connection.h"

struct Task {
  /* First, so that a pointer to it is one to the task. */
  Ticket ticket;
  size_t references;
  Completion *completion;
  void *data;
  /* The journal needs the arguments once the call has succeeded. Its reply is empty unless it failed early. */
  Call call;
  Request request;
  Buffer identities;
  Pool *pool;
  /* The host has the call, or its result. This is guarded by the connection's lock. */
  bool is_in_host;
};

static void deliver(Ticket *ticket) {
  Task *task = (Task *)ticket;
  task->completion(task, task->data);
  task_delete(task);
}

void *task_start(Call *call, Completion *completion, void *data) {
  call->in.spoiled = false;
  Task *task = !completion || tickets_start() ? calloc(1, sizeof *task) : NULL;
  if (!task) return NULL;
  *task = (Task){.ticket.deliver = completion ? deliver : NULL, .references = completion ? 2 : 1, .completion = completion, .data = data};
  Call *kept = &task->call;
  call_begin(kept, call->operation);
  kept->form = call->form;
  kept->misuse = call->misuse;
  put_raw(&kept->out, call->out.data, call->out.size);
  put_raw(&kept->objects, call->objects.data, call->objects.size);
  kept->out.spoiled |= call->out.spoiled || call->objects.spoiled;

  connection_lock();
  if ((kept->is_sent = call_request(kept, &task->request, &task->identities))) {
    for (size_t index = 0; index < task->request.count; index++) object_hold(objects_in(&kept->objects)[index]);
    task->is_in_host = connection_start(&task->request, &task->ticket, &kept->reply);
  }
  if (!task->is_in_host) ticket_settle(&task->ticket);
  connection_unlock();
  return task;
}

uint32_t task_operation(const Task *task) { return task->call.operation; }

Pool **task_pool(Task *task) { return &task->pool; }

void task_resume(Call *call, uint32_t operation, void *task) {
  call_begin(call, operation);
  if (task && task_operation(task) == operation) call->task = task;
  else call->misuse = task ? "The call was started by another function." : "NULL was passed for a call.";
}

Identity *task_collect(Call *call) {
  Task *task = call->task;
  Buffer *kept = &task->call.reply;
  ticket_wait(&task->ticket);
  connection_lock();
  Request request = task->request;
  if (task->is_in_host) {
    connection_collect(&request, &task->ticket, &call->reply);
    put_error(kept, library.usage_error, "The result of the call has been taken already.");
  } else put_raw(&call->reply, kept->data, kept->size);
  task->is_in_host = false;
  connection_unlock();
  return request.made;
}

static void abandon(Task *task) {
  if (task->is_in_host) connection_cancel(&task->ticket);
  task->is_in_host = false;
  put_error(&task->call.reply, library.cancel_error, "The call was cancelled.");
}

void task_cancel(void *pointer) {
  Task *task = pointer;
  if (!task) return;
  connection_lock();
  if (ticket_settle(&task->ticket)) abandon(task);
  connection_unlock();
}

void task_delete(void *pointer) {
  Task *task = pointer;
  if (!task || __atomic_sub_fetch(&task->references, 1, __ATOMIC_ACQ_REL) > 0) return;
  connection_lock();
  ticket_settle(&task->ticket);
  abandon(task);
  connection_unlock();
  call_end(&task->call);
  buffer_free(&task->identities);
  pool_drop(task->pool);
  free(task);
}
