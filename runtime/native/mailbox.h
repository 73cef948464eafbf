/*
 * The shared memory between the C library and its host, and how each side waits for the other. Both the
 * library and the host's addon include this file.
 *
 * A message is written in place and announced by a sequence number. One that is too large for the mailbox goes in
 * parts, each answered by an empty message. The waiting side goes through three stages. It spins on that number,
 * which is all that a cheap call needs. It dozes on it, for a few milliseconds. Then it sleeps on a socket, where
 * the other side sends a byte to wake it, and whose closing is how each side learns that the other has gone.
 */
#ifndef BRIDGE_MAILBOX_H
#define BRIDGE_MAILBOX_H

#include <poll.h>

#include "system.h"

#define MESSAGE_LIMIT ((uint32_t)256 << 20)

/* The host's files. On the last it sends the tickets of the asynchronous calls that have settled. */
enum { HOST_SOCKET = 3, HOST_MEMORY = 4, HOST_NEWS = 5, MAILBOX_SIZE = 128 << 10 };

enum { READER_AWAKE, READER_DOZING, READER_ASLEEP };

typedef struct {
  /* Written by the reader, and so on a cache line of its own. */
  uint32_t reader __attribute__((aligned(64)));
  /* A short message shares this line with its sequence number, and crosses between cores with it. */
  uint32_t sequence __attribute__((aligned(64)));
  /* Of all that is left of the message, this part included. */
  uint32_t size;
  int32_t writer_core;
  uint8_t data[MAILBOX_SIZE];
} Mailbox;

typedef struct {
  Mailbox requests;
  Mailbox replies;
  int32_t host_process;
} SharedMemory;

static inline bool mailbox_has(const Mailbox *box, uint32_t sequence) { return __atomic_load_n(&box->sequence, __ATOMIC_SEQ_CST) == sequence; }

/* True if the reader is asleep, and must be woken through the socket. */
static inline bool mailbox_post(Mailbox *box, uint32_t sequence, uint32_t size) {
  box->size = size;
  __atomic_store_n(&box->writer_core, system_core(), __ATOMIC_RELAXED);
  __atomic_store_n(&box->sequence, sequence, __ATOMIC_SEQ_CST);
  uint32_t reader = __atomic_load_n(&box->reader, __ATOMIC_SEQ_CST);
  if (reader == READER_DOZING) system_rouse(&box->sequence);
  return reader == READER_ASLEEP;
}

static inline void mailbox_wake(int socket) {
  while (send(socket, "", 1, MSG_NOSIGNAL | MSG_DONTWAIT) < 0 && errno == EINTR) continue;
}

typedef struct {
  /* After spins that were in vain, a side does without for a number of waits that doubles each time. */
  uint32_t failures, rests;
  /*
   * In nanoseconds. Each message that comes at once earns some, and a wait may spend them on a longer spin. So a slow call
   * among many quick ones does not put both sides to sleep, and a run of slow calls keeps no second core busy.
   */
  int64_t savings;
} Spinning;

/*
 * Watches for a message for about as long as dozing and being roused would take. It never yields: on a busy
 * machine that gives the core away for a whole time slice, while one who dozes is run as soon as it is roused.
 */
static inline bool mailbox_spin(const Mailbox *box, uint32_t sequence, Spinning *spinning) {
  enum { LOOKS = 100, SPIN_NS = 60000, MOST_FAILURES = 7, EARNED_NS = 120000, MOST_SPENT_NS = 400000, MOST_SAVED_NS = 3200000 };
  /* The other side was last on this very core, and is probably waiting for it. */
  int32_t writer_core = __atomic_load_n(&box->writer_core, __ATOMIC_RELAXED);
  if (writer_core >= 0 && writer_core == system_core()) return false;
  if (spinning->rests > 0) {
    spinning->rests--;
    return false;
  }
  const int64_t extra = spinning->savings < MOST_SPENT_NS ? spinning->savings : (int64_t)MOST_SPENT_NS;
  for (int64_t start = 0, spent = 0; spent < SPIN_NS + extra;) {
    for (int look = 0; look < LOOKS; look++) {
      if (mailbox_has(box, sequence)) {
        spinning->failures = 0;
        if (spent > SPIN_NS) spinning->savings -= spent - SPIN_NS;
        else if (spinning->savings < MOST_SAVED_NS) spinning->savings += EARNED_NS;
        return true;
      }
#if defined(__x86_64__) || defined(__i386__)
      __builtin_ia32_pause();
#elif defined(__aarch64__)
      __asm__ volatile("yield");
#endif
    }
    if (start == 0) start = system_now();
    else spent = system_now() - start;
  }
  spinning->savings -= extra;
  spinning->rests = (1u << spinning->failures) / 4;
  if (spinning->failures < MOST_FAILURES) spinning->failures++;
  return false;
}

static inline void mailbox_set_reader(Mailbox *box, uint32_t state) { __atomic_store_n(&box->reader, state, __ATOMIC_SEQ_CST); }

enum { DOZE_NS = 10000000 };

/* The first two stages. */
static inline bool mailbox_wait_briefly(Mailbox *box, uint32_t sequence, Spinning *spinning, long doze_ns) {
  if (mailbox_spin(box, sequence, spinning)) return true;
  if (SYSTEM_CAN_DOZE) {
    mailbox_set_reader(box, READER_DOZING);
    if (!mailbox_has(box, sequence)) system_doze(&box->sequence, sequence - 1, doze_ns);
    mailbox_set_reader(box, READER_AWAKE);
  }
  return mailbox_has(box, sequence);
}

/* Sleeps until there is something on the socket, or `timeout_ms` (-1 for none) has passed, unless the message is here. */
static inline void mailbox_sleep(Mailbox *box, uint32_t sequence, int socket, int timeout_ms) {
  struct pollfd readable = {socket, POLLIN, 0};
  mailbox_set_reader(box, READER_ASLEEP);
  if (!mailbox_has(box, sequence)) poll(&readable, 1, timeout_ms);
  mailbox_set_reader(box, READER_AWAKE);
}

/* Reads what has come on the socket, and gives its size. -1 if the other side has gone. */
static inline ssize_t mailbox_listen(int socket, char *bytes, size_t room) {
  ssize_t size = recv(socket, bytes, room, MSG_DONTWAIT);
  return size > 0 ? size : size < 0 && (errno == EINTR || errno == EAGAIN) ? 0 : -1;
}

#endif
