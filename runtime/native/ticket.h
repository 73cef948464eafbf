/*
 * How the library learns that an asynchronous call has settled. The host sends its ticket on a socket, where a thread
 * listens. Another thread tells the caller, so the listener never waits for the caller's code or for the connection.
 */
#ifndef BRIDGE_TICKET_H
#define BRIDGE_TICKET_H

#include <stdbool.h>
#include <stdint.h>

typedef struct Ticket {
  /* In the tickets that are expected, and later in those to deliver. */
  struct Ticket *next, **previous;
  double id;
  /* The number of the host's process that has the call. */
  uint64_t host;
  int64_t deadline;
  /* It is late if its deadline settled it, and then the host still has the call. */
  bool is_settled, is_late;
  void (*deliver)(struct Ticket *ticket);
} Ticket;

/* Starts the thread that delivers, unless it runs. False if it cannot. */
bool tickets_start(void);

/* Takes the socket over. When it ends, all of that host's tickets are settled. */
bool tickets_listen(int socket, uint64_t host);

/* Gives it its id. From then on it must last until it is settled, and delivered. */
void ticket_expect(Ticket *ticket, uint64_t host);

/* It is settled at that time, unless it is before. */
void ticket_limit(Ticket *ticket, int64_t deadline);

/* That function runs once the ticket is settled, in a thread of the library's. */
void ticket_deliver_to(Ticket *ticket, void (*deliver)(Ticket *ticket));

/* False if it was settled already. */
bool ticket_settle(Ticket *ticket);

void ticket_wait(Ticket *ticket);

/* Around a fork. The child has no threads, so there all tickets are settled, and none is delivered. */
void tickets_before_fork(void);
void tickets_after_fork(bool is_child);

#endif
