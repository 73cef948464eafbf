/*
 * An asynchronous call that the caller does not wait for. It is started like any call, and later resumed in another
 * Call, which runs to give its result. Any thread may do any of this.
 */
#ifndef BRIDGE_TASK_H
#define BRIDGE_TASK_H

#include "call.h"

typedef struct Task Task;

/* It is lent the task, and runs once, in a thread of the library's: also after a failure or a cancellation. */
typedef void Completion(void *task, void *data);

/* In place of call_run(). The task is the caller's to delete. NULL, and no completion, if there is no memory. */
void *task_start(Call *call, Completion *completion, void *data);

/* In place of call_begin(), for the `operation` that was started. call_run() then waits until the task has settled. */
void task_resume(Call *call, uint32_t operation, void *task);

uint32_t task_operation(const Task *task);

/* Each of these accepts NULL. A task that has settled keeps its result. One whose last reference goes is cancelled. */
void task_cancel(void *task);
void task_delete(void *task);

#endif
