/*
 * The shared memory between the C library and its host, and how each side waits for the other. Both the
 * library and the host's addon include this file.
 *
 * A message is written in place and announced by a sequence number. The waiting side watches that number
 * for a moment, which is all that a cheap call needs. Then it says that it is asleep, and blocks on a
 * socket, where the other side sends a byte to wake it. The same socket closing is how each side learns
 * that the other has gone.
 */
#ifndef BRIDGE_MAILBOX_H
#define BRIDGE_MAILBOX_H

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <time.h>

/* Pages are given only as they are touched, so the limit costs nothing until it is used. */
#define MESSAGE_LIMIT ((uint32_t)256 << 20)
/* The pages of a message beyond this size are given back once it has been read. */
#define MESSAGE_KEPT ((uint32_t)1 << 20)

enum { HOST_SOCKET = 3, HOST_MEMORY = 4 };

typedef struct {
  /* Written by the reader, and so on a cache line of its own. */
  uint32_t reader_asleep __attribute__((aligned(64)));
  /* A short message shares this line with its sequence number, and crosses between cores with it. */
  uint32_t sequence __attribute__((aligned(64)));
  uint32_t size;
  uint8_t data[MESSAGE_LIMIT];
} Mailbox;

typedef struct {
  Mailbox requests;
  Mailbox replies;
} SharedMemory;

/* With one core, watching only keeps the other side from running. */
static inline bool mailbox_may_spin(void) {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 && CPU_COUNT(&cores) > 1;
}

static inline bool mailbox_has(const Mailbox *box, uint32_t sequence) {
  return __atomic_load_n(&box->sequence, __ATOMIC_SEQ_CST) == sequence;
}

static inline void mailbox_post(Mailbox *box, uint32_t sequence, uint32_t size, int socket) {
  box->size = size;
  __atomic_store_n(&box->sequence, sequence, __ATOMIC_SEQ_CST);
  if (__atomic_load_n(&box->reader_asleep, __ATOMIC_SEQ_CST)) {
    while (send(socket, "", 1, MSG_NOSIGNAL | MSG_DONTWAIT) < 0 && errno == EINTR) continue;
  }
}

static inline int64_t mailbox_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

/* Watches for a message for about as long as falling asleep and being woken would take. */
static inline bool mailbox_spin(const Mailbox *box, uint32_t sequence) {
  enum { LOOKS = 200, PATIENCE_NS = 150000 };
  for (int64_t deadline = 0;;) {
    for (int look = 0; look < LOOKS; look++) {
      if (mailbox_has(box, sequence)) return true;
#if defined(__x86_64__) || defined(__i386__)
      __builtin_ia32_pause();
#elif defined(__aarch64__)
      __asm__ volatile("yield");
#endif
    }
    if (deadline == 0) deadline = mailbox_now() + PATIENCE_NS;
    if (mailbox_now() > deadline) return false;
    /* The other side may be waiting for this very core. */
    sched_yield();
  }
}

/*
 * Sleeps until the message comes. False if the other side has gone, or `timeout_ms` (-1 for none) passes
 * in silence. Whatever else arrives on the socket is handed to `overhear`.
 */
static inline bool mailbox_sleep(Mailbox *box, uint32_t sequence, int socket, int timeout_ms,
                                 void (*overhear)(const char *bytes, size_t size)) {
  bool alive = true;
  __atomic_store_n(&box->reader_asleep, 1, __ATOMIC_SEQ_CST);
  while (alive && !mailbox_has(box, sequence)) {
    char bytes[256];
    struct pollfd readable = {socket, POLLIN, 0};
    int ready = poll(&readable, 1, timeout_ms);
    ssize_t size = ready > 0 ? recv(socket, bytes, sizeof bytes, MSG_DONTWAIT) : ready;
    if (size > 0 && overhear) overhear(bytes, (size_t)size);
    alive = size > 0 || (size < 0 && (errno == EINTR || errno == EAGAIN));
  }
  __atomic_store_n(&box->reader_asleep, 0, __ATOMIC_SEQ_CST);
  return mailbox_has(box, sequence);
}

static inline void mailbox_trim(Mailbox *box, uint32_t size) {
  if (size <= 2 * MESSAGE_KEPT || size > MESSAGE_LIMIT) return;
  uintptr_t start = ((uintptr_t)box->data + MESSAGE_KEPT) & ~(uintptr_t)(MESSAGE_KEPT - 1);
  madvise((void *)start, (size - MESSAGE_KEPT) & ~(MESSAGE_KEPT - 1), MADV_REMOVE);
}

#endif
