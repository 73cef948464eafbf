/* One host process, and the exchange of messages with it. One thread at a time uses a channel, and needs no lock. */
#ifndef BRIDGE_CHANNEL_H
#define BRIDGE_CHANNEL_H

#include "mailbox.h"
#include "wire.h"

typedef struct {
  /* NULL while it is closed. */
  SharedMemory *shared;
  int socket;
  struct stat socket_status;
  uint32_t sequence;
  Spinning spinning;
  /* What the caller's environment says of how to start the host. */
  char *node, *path;
  bool is_logged;
  /* The cause of the last failure, with the host's last words if it had any. */
  char trouble[960];
  /* The start of what the host wrote to its standard error, which is the socket. */
  char last_words[700];
} Channel;

/* For the next channel_open(). Only a thread of the caller's can know that nothing is changing the environment. */
void channel_read_environment(Channel *channel);

/* Starts a host. With a `process` other than 0, its tickets are listened for under that number. */
bool channel_open(Channel *channel, uint64_t process);

/* Lets go of the host, which then ends unless another process still has it. */
void channel_close(Channel *channel);

/* Ends the host, whatever it is doing. It cannot be told to stop a call. */
void channel_kill(Channel *channel);

/* What may end the wait for a reply: the user, if `is_interrupted` is there to ask, and the thread's deadline. */
typedef struct {
  Interruption *is_interrupted;
  bool is_timed;
} Impatience;

#define PATIENT ((Impatience){NULL, false})

/* One that is late can be awaited again. One that is lost or interrupted has closed the channel. */
typedef enum { EXCHANGE_DONE, EXCHANGE_LATE, EXCHANGE_LOST, EXCHANGE_INTERRUPTED } Exchange;

/* Sends `header` and `body` as one message, and waits for the reply. */
Exchange channel_exchange(Channel *channel, const Buffer *header, const uint8_t *body, size_t body_size, Buffer *reply, Impatience impatience);

Exchange channel_await(Channel *channel, Buffer *reply, Impatience impatience);

bool channel_fits(size_t size);

#endif
