#include "ticket.h"

#include <pthread.h>
#include <signal.h>

#include "system.h"

enum { BUCKETS = 1021 };

typedef struct {
  int socket;
  struct stat status;
  uint64_t host;
} Listener;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t settled = PTHREAD_COND_INITIALIZER, queued = PTHREAD_COND_INITIALIZER;
static Ticket *expected[BUCKETS], *queue, **queue_end = &queue;
static uint64_t last_id;
static Listener *newest;
static bool has_deliverer;

static Ticket **bucket_of(double id) { return &expected[(uint64_t)id % BUCKETS]; }

static bool settle(Ticket *ticket) {
  if (ticket->is_settled) return false;
  ticket->is_settled = true;
  if (ticket->previous && (*ticket->previous = ticket->next)) ticket->next->previous = ticket->previous;
  ticket->next = NULL;
  if (ticket->deliver) {
    *queue_end = ticket;
    queue_end = &ticket->next;
    pthread_cond_signal(&queued);
  }
  pthread_cond_broadcast(&settled);
  return true;
}

/* Those of one host, or with 0 of all. */
static void settle_all(uint64_t host) {
  for (size_t bucket = 0; bucket < BUCKETS; bucket++) {
    for (Ticket *ticket = expected[bucket], *next; ticket; ticket = next) {
      next = ticket->next;
      if (host == 0 || ticket->host == host) settle(ticket);
    }
  }
}

/* A daemon closes all of its files, and may since have opened another under our number. */
static bool has_socket(const Listener *listener) {
  struct stat status;
  return fstat(listener->socket, &status) == 0 && status.st_dev == listener->status.st_dev && status.st_ino == listener->status.st_ino;
}

static void dismiss(Listener *listener) {
  if (has_socket(listener)) close(listener->socket);
  if (newest == listener) newest = NULL;
  free(listener);
}

static void *listen_for_news(void *pointer) {
  Listener *listener = pointer;
  for (double id; has_socket(listener);) {
    ssize_t size = recv(listener->socket, &id, sizeof id, MSG_WAITALL);
    if (size < 0 && errno == EINTR) continue;
    if (size != sizeof id) break;
    pthread_mutex_lock(&mutex);
    Ticket *ticket = *bucket_of(id);
    while (ticket && ticket->id != id) ticket = ticket->next;
    if (ticket) settle(ticket);
    pthread_mutex_unlock(&mutex);
  }
  pthread_mutex_lock(&mutex);
  settle_all(listener->host);
  dismiss(listener);
  pthread_mutex_unlock(&mutex);
  return NULL;
}

static void *deliver_all(void *unused) {
  for (;;) {
    pthread_mutex_lock(&mutex);
    while (!queue) pthread_cond_wait(&queued, &mutex);
    Ticket *ticket = queue;
    if (!(queue = ticket->next)) queue_end = &queue;
    pthread_mutex_unlock(&mutex);
    ticket->deliver(ticket);
  }
  return unused;
}

/* The caller's signals are not for our threads. */
static bool start_thread(void *(*run)(void *), void *data) {
  sigset_t all, before;
  pthread_t thread;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  int error = pthread_create(&thread, NULL, run, data);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  if (error == 0) pthread_detach(thread);
  else errno = error;
  return error == 0;
}

bool tickets_start(void) {
  pthread_mutex_lock(&mutex);
  bool runs = has_deliverer = has_deliverer || start_thread(deliver_all, NULL);
  pthread_mutex_unlock(&mutex);
  return runs;
}

bool tickets_listen(int socket, uint64_t host) {
  Listener *listener = malloc(sizeof *listener);
  if (!listener) return false;
  *listener = (Listener){.socket = socket, .host = host};
  pthread_mutex_lock(&mutex);
  bool started = fstat(socket, &listener->status) == 0 && start_thread(listen_for_news, listener);
  if (started) newest = listener;
  else free(listener);
  pthread_mutex_unlock(&mutex);
  return started;
}

void ticket_expect(Ticket *ticket, uint64_t host) {
  pthread_mutex_lock(&mutex);
  ticket->id = (double)++last_id;
  ticket->host = host;
  ticket->previous = bucket_of(ticket->id);
  if ((ticket->next = *ticket->previous)) ticket->next->previous = &ticket->next;
  *ticket->previous = ticket;
  /* Nobody would tell of it. */
  if (!newest || newest->host != host) settle(ticket);
  pthread_mutex_unlock(&mutex);
}

bool ticket_settle(Ticket *ticket) {
  pthread_mutex_lock(&mutex);
  bool is_first = settle(ticket);
  pthread_mutex_unlock(&mutex);
  return is_first;
}

void ticket_wait(Ticket *ticket) {
  int cancel_state;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  pthread_mutex_lock(&mutex);
  while (!ticket->is_settled) pthread_cond_wait(&settled, &mutex);
  pthread_mutex_unlock(&mutex);
  pthread_setcancelstate(cancel_state, NULL);
}

void tickets_before_fork(void) { pthread_mutex_lock(&mutex); }

void tickets_after_fork(bool is_child) {
  if (is_child) {
    settled = queued = (pthread_cond_t)PTHREAD_COND_INITIALIZER;
    settle_all(0);
    *(queue_end = &queue) = NULL;
    has_deliverer = false;
    if (newest) dismiss(newest);
  }
  pthread_mutex_unlock(&mutex);
}
