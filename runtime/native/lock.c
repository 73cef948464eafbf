#include "lock.h"

#include <signal.h>

#include "system.h"

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;

/* How often this thread has entered, and what it had of errno and cancellation before. */
static _Thread_local struct {
  int depth, error, cancel_state;
  Deferred *deferred;
} self;

void lock_enter(void) {
  if (self.depth++ == 0) {
    self.error = errno;
    /* A thread that was cancelled while waiting for a host would keep its turn for ever. */
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &self.cancel_state);
  }
  pthread_mutex_lock(&mutex);
}

void lock_leave(void) {
  pthread_mutex_unlock(&mutex);
  if (--self.depth > 0) return;
  int error = self.error;
  Deferred *deferred = self.deferred;
  self.deferred = NULL;
  pthread_setcancelstate(self.cancel_state, NULL);
  for (Deferred *next; deferred; deferred = next) {
    next = deferred->next;
    deferred->run(deferred);
  }
  errno = error;
}

void lock_pause(void) { pthread_mutex_unlock(&mutex); }

void lock_resume(void) { pthread_mutex_lock(&mutex); }

void lock_wait(pthread_cond_t *condition, int64_t nanoseconds) { system_condition_wait(condition, &mutex, nanoseconds); }

void lock_defer(Deferred *deferred) {
  deferred->next = self.deferred;
  self.deferred = deferred;
}

bool start_thread(void *(*run)(void *), void *data) {
  sigset_t all, before;
  pthread_t thread;
  sigfillset(&all);
  /* Runtimes such as the JVM and .NET provoke these in their own code, and one that is blocked ends the process. */
  static const int FAULTS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP};
  for (size_t index = 0; index < sizeof FAULTS / sizeof *FAULTS; index++) sigdelset(&all, FAULTS[index]);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  int error = pthread_create(&thread, NULL, run, data);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  if (error == 0) pthread_detach(thread);
  else errno = error;
  return error == 0;
}
