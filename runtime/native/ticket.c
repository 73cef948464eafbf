#include "ticket.h"

#include "deadline.h"
#include "lock.h"
#include "system.h"

enum { BUCKETS = 1021 };

typedef struct {
  int socket;
  struct stat status;
  uint64_t host;
} Listener;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t settled, queued;
static Ticket *expected[BUCKETS], *queue, **queue_end = &queue;
static uint64_t last_id;
static Listener *newest;
static bool has_deliverer;
/* No ticket's deadline is earlier. */
static int64_t next_deadline = NO_DEADLINE;

__attribute__((constructor)) static void make_conditions(void) {
  system_condition_init(&settled);
  system_condition_init(&queued);
}

static Ticket **bucket_of(double id) { return &expected[(uint64_t)id % BUCKETS]; }

static void enqueue(Ticket *ticket) {
  *queue_end = ticket;
  queue_end = &ticket->next;
  pthread_cond_signal(&queued);
}

static bool settle(Ticket *ticket) {
  if (ticket->is_settled) return false;
  ticket->is_settled = true;
  if (ticket->previous && (*ticket->previous = ticket->next)) ticket->next->previous = ticket->previous;
  ticket->next = NULL;
  if (ticket->deliver) enqueue(ticket);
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

static void settle_late(void) {
  int64_t now = system_now();
  if (now < next_deadline) return;
  next_deadline = NO_DEADLINE;
  for (size_t bucket = 0; bucket < BUCKETS; bucket++) {
    for (Ticket *ticket = expected[bucket], *next; ticket; ticket = next) {
      next = ticket->next;
      if (ticket->deadline <= now) ticket->is_late = settle(ticket);
      else if (ticket->deadline < next_deadline) next_deadline = ticket->deadline;
    }
  }
}

/* Whoever waits also keeps the time for all tickets. */
static void wait_for(pthread_cond_t *condition) {
  int64_t left = next_deadline - system_now();
  if (next_deadline == NO_DEADLINE) pthread_cond_wait(condition, &mutex);
  else if (left > 0) system_condition_wait(condition, &mutex, left);
  settle_late();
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
    settle_late();
    while (!queue) wait_for(&queued);
    Ticket *ticket = queue;
    if (!(queue = ticket->next)) queue_end = &queue;
    pthread_mutex_unlock(&mutex);
    ticket->deliver(ticket);
  }
  return unused;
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
  ticket->deadline = NO_DEADLINE;
  ticket->previous = bucket_of(ticket->id);
  if ((ticket->next = *ticket->previous)) ticket->next->previous = &ticket->next;
  *ticket->previous = ticket;
  /* Nobody would tell of it. */
  if (!newest || newest->host != host) settle(ticket);
  pthread_mutex_unlock(&mutex);
}

void ticket_limit(Ticket *ticket, int64_t deadline) {
  pthread_mutex_lock(&mutex);
  ticket->deadline = deadline;
  if (deadline < next_deadline) {
    next_deadline = deadline;
    pthread_cond_signal(&queued);
  }
  pthread_mutex_unlock(&mutex);
}

void ticket_deliver_to(Ticket *ticket, void (*deliver)(Ticket *ticket)) {
  pthread_mutex_lock(&mutex);
  ticket->deliver = deliver;
  if (ticket->is_settled) enqueue(ticket);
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
  while (!ticket->is_settled) wait_for(&settled);
  pthread_mutex_unlock(&mutex);
  pthread_setcancelstate(cancel_state, NULL);
}

void tickets_before_fork(void) { pthread_mutex_lock(&mutex); }

void tickets_after_fork(bool is_child) {
  if (is_child) {
    make_conditions();
    settle_all(0);
    *(queue_end = &queue) = NULL;
    has_deliverer = false;
    if (newest) dismiss(newest);
  }
  pthread_mutex_unlock(&mutex);
}
