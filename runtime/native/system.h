/*
 * All that the library, its launcher and its host's addon ask of the system beyond POSIX. With PLAIN_POSIX
 * defined, or anywhere but on Linux, each has a plain form that is slower or knows less.
 */
#ifndef BRIDGE_SYSTEM_H
#define BRIDGE_SYSTEM_H

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* The real, the effective and the saved one. */
typedef struct {
  uint32_t users[3], groups[3];
} Ids;

/* Shared memory, as the host is told of it: a descriptor, or where files must be smaller, a System V segment. */
typedef struct {
  void *address;
  int descriptor, segment;
} Sharing;

/* In nanoseconds, on a clock that nobody sets. */
static inline int64_t system_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

static inline bool system_allows_file_of(size_t size) {
  struct rlimit limit;
  return getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY || limit.rlim_cur >= size;
}

static inline void *system_map(int descriptor, size_t size) {
  void *address = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
  return address == MAP_FAILED ? NULL : address;
}

#if defined(__linux__) && !defined(PLAIN_POSIX)

#include <linux/futex.h>
#include <sched.h>
#include <sys/shm.h>
#include <sys/syscall.h>
#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define SYSTEM_IS_SINGLE_THREADED __libc_single_threaded
#endif

enum { SYSTEM_CAN_DOZE = true };

#define SYSTEM_CONDITION_CLOCK CLOCK_MONOTONIC

static inline void system_condition_init(pthread_cond_t *condition) {
  pthread_condattr_t attributes;
  pthread_condattr_init(&attributes);
  pthread_condattr_setclock(&attributes, SYSTEM_CONDITION_CLOCK);
  pthread_cond_init(condition, &attributes);
  pthread_condattr_destroy(&attributes);
}

/* Those that this process may run on. */
static inline int system_core_count(void) {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : (int)sysconf(_SC_NPROCESSORS_ONLN);
}

static inline const char *system_trusted_variable(const char *name) { return secure_getenv(name); }

static inline int system_socket_pair(int ends[2]) { return socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends); }

static inline int system_nameless_file(const char *label) { return memfd_create(label, MFD_CLOEXEC); }

static inline void *system_attach(int segment) {
  void *address = shmat(segment, NULL, 0);
  return address == (void *)-1 ? NULL : address;
}

/* It is removed at once, and so lasts only as long as someone has it attached. munmap() detaches it. */
static inline void system_share_segment(Sharing *sharing, size_t size) {
  if ((sharing->segment = shmget(IPC_PRIVATE, size, 0600)) < 0) return;
  sharing->address = system_attach(sharing->segment);
  shmctl(sharing->segment, IPC_RMID, NULL);
}

static inline void system_doze(uint32_t *word, uint32_t value, long nanoseconds) {
  struct timespec most = {0, nanoseconds};
  syscall(SYS_futex, word, FUTEX_WAIT, value, &most, NULL, 0);
}

static inline void system_rouse(uint32_t *word) { syscall(SYS_futex, word, FUTEX_WAKE, 1, NULL, NULL, 0); }

/* -1 if it is not known. */
static inline int system_core(void) { return sched_getcpu(); }

static inline bool system_close_from(int first) {
#ifdef SYS_close_range
  return syscall(SYS_close_range, first, ~0U, 0) == 0;
#else
  return first < 0;
#endif
}

static inline Ids system_ids(void) {
  Ids ids;
  getresuid(&ids.users[0], &ids.users[1], &ids.users[2]);
  getresgid(&ids.groups[0], &ids.groups[1], &ids.groups[2]);
  return ids;
}

static inline bool system_set_ids(const Ids *ids) {
  return setresgid(ids->groups[0], ids->groups[1], ids->groups[2]) == 0 && setresuid(ids->users[0], ids->users[1], ids->users[2]) == 0;
}

/* Without changing it, which another thread might notice. -1 if the system does not say. */
static inline int system_told_umask(void) {
  char status[256] = "";
  int file = open("/proc/self/status", O_RDONLY | O_CLOEXEC);
  const char *line = file >= 0 && read(file, status, sizeof status - 1) > 0 ? strstr(status, "\nUmask:") : NULL;
  if (file >= 0) close(file);
  return line ? (int)strtol(line + strlen("\nUmask:"), NULL, 8) : -1;
}

#else

enum { SYSTEM_CAN_DOZE = false };

#define SYSTEM_CONDITION_CLOCK CLOCK_REALTIME

static inline void system_condition_init(pthread_cond_t *condition) { pthread_cond_init(condition, NULL); }

static inline int system_core_count(void) { return (int)sysconf(_SC_NPROCESSORS_ONLN); }

static inline const char *system_trusted_variable(const char *name) { return getuid() == geteuid() && getgid() == getegid() ? getenv(name) : NULL; }

static inline int system_socket_pair(int ends[2]) { return socketpair(AF_UNIX, SOCK_STREAM, 0, ends); }

static inline int system_nameless_file(const char *label) {
  static unsigned count;
  char name[32];
  snprintf(name, sizeof name, "/%.10s-%x-%x", label, (unsigned)getpid(), __atomic_fetch_add(&count, 1, __ATOMIC_RELAXED) & 0xffff);
  int descriptor = shm_open(name, O_RDWR | O_CREAT | O_EXCL, 0600);
  if (descriptor >= 0) shm_unlink(name);
  return descriptor;
}

static inline void *system_attach(int segment) { return (void)segment, (void *)NULL; }
static inline void system_share_segment(Sharing *sharing, size_t size) { (void)sharing, (void)size, errno = EFBIG; }
static inline void system_doze(uint32_t *word, uint32_t value, long nanoseconds) { (void)word, (void)value, (void)nanoseconds; }
static inline void system_rouse(uint32_t *word) { (void)word; }
static inline int system_core(void) { return -1; }
static inline bool system_close_from(int first) { return first < 0; }
static inline int system_told_umask(void) { return -1; }

/* The saved ids cannot be asked for, so the host keeps none. */
static inline Ids system_ids(void) {
  Ids ids = {{getuid(), geteuid(), geteuid()}, {getgid(), getegid(), getegid()}};
  return ids;
}

static inline bool system_set_ids(const Ids *ids) { return setregid(ids->groups[0], ids->groups[1]) == 0 && setreuid(ids->users[0], ids->users[1]) == 0; }

#endif

/* False only if the system knows that the process has never had a second thread. */
static inline bool system_may_have_threads(void) {
#ifdef SYSTEM_IS_SINGLE_THREADED
  return !SYSTEM_IS_SINGLE_THREADED;
#else
  return true;
#endif
}

static inline void system_condition_wait(pthread_cond_t *condition, pthread_mutex_t *mutex, int64_t nanoseconds) {
  struct timespec until;
  clock_gettime(SYSTEM_CONDITION_CLOCK, &until);
  nanoseconds += until.tv_nsec;
  until.tv_sec += (time_t)(nanoseconds / 1000000000);
  until.tv_nsec = (long)(nanoseconds % 1000000000);
  pthread_cond_timedwait(condition, mutex, &until);
}

/* On failure it has no address, and errno says why. */
static inline Sharing system_share(const char *label, size_t size) {
  Sharing sharing = {NULL, -1, -1};
  /* Growing a file past `ulimit -f` would kill the caller. */
  if (!system_allows_file_of(size)) system_share_segment(&sharing, size);
  else if ((sharing.descriptor = system_nameless_file(label)) >= 0 && ftruncate(sharing.descriptor, (off_t)size) == 0) sharing.address = system_map(sharing.descriptor, size);
  return sharing;
}

static inline uint32_t system_umask(void) {
  int told = system_told_umask();
  if (told >= 0) return (uint32_t)told;
  mode_t mask = umask(077);
  umask(mask);
  return mask;
}

#endif
