/* One host process, and the exchange of messages with it. The caller holds the connection's lock. */
#ifndef BRIDGE_CHANNEL_H
#define BRIDGE_CHANNEL_H

#include "wire.h"

bool channel_is_open(void);

/* Each host has a number of its own. It is 0 while there is none. */
uint64_t channel_number(void);

/* Starts a host. On failure, channel_trouble() says why. */
bool channel_open(void);

/* Lets go of the host, which then ends unless another process still has it. */
void channel_close(void);

/* Unless it is done, the channel is closed. */
typedef enum { EXCHANGE_DONE, EXCHANGE_LOST, EXCHANGE_INTERRUPTED } Exchange;

/* Sends `header` and `body` as one message, and waits for the reply. A long wait asks `is_interrupted`, if there is one. */
Exchange channel_exchange(const Buffer *header, const uint8_t *body, size_t body_size, Buffer *reply, Interruption *is_interrupted);

bool channel_fits(size_t size);

/* The cause of the last failure, with the host's last words if it had any. */
const char *channel_trouble(void);

#endif
