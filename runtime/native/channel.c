#include "channel.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "library.h"
#include "mailbox.h"

/* A Node that has not answered by now never will. Later calls may take any time: they can compile. */
enum { START_TIMEOUT_MS = 30000 };

static struct {
  SharedMemory *shared;
  int socket;
  ino_t socket_inode;
  uint64_t number;
  uint32_t sequence;
  bool may_spin;
} host;

static char home[PATH_MAX];
static char trouble[900];
/* The start of what the host wrote to its standard error, which is the socket. */
static char last_words[700];

/* The host's files are beside the library, so that a prefix can be moved. A copied library finds the original's. */
__attribute__((constructor)) static void find_home(void) {
  Dl_info self;
  char path[PATH_MAX];
  char *slash = dladdr(home, &self) && realpath(self.dli_fname, path) ? strrchr(path, '/') : NULL;
  int size = slash ? snprintf(home, sizeof home, "%.*s/%s", (int)(slash - path), path, installed_home_name) : -1;
  if (size < 0 || (size_t)size >= sizeof home || access(home, F_OK) != 0) snprintf(home, sizeof home, "%s", installed_home);
}

static void overhear(const char *bytes, size_t size) {
  size_t length = strlen(last_words);
  for (size_t at = 0; at < size && length + 1 < sizeof last_words; at++) {
    if (bytes[at]) last_words[length++] = (unsigned char)bytes[at] < ' ' ? ' ' : bytes[at];
  }
  last_words[length] = '\0';
}

/* The same file, under a number that cannot be one of the host's, even if the caller has closed its own 0 to 2. */
static int raised(int descriptor) {
  if (descriptor < 0) return -1;
  int higher = fcntl(descriptor, F_DUPFD_CLOEXEC, HOST_MEMORY + 1);
  close(descriptor);
  return higher;
}

/* Returns 0, or the number of the error. */
static int launch(int socket, int memory) {
  char launcher[PATH_MAX + 16], script[PATH_MAX + 16], path[PATH_MAX];
  snprintf(launcher, sizeof launcher, "%s/launch", home);
  snprintf(script, sizeof script, "%s/dist/host.cjs", home);
  char *chosen = secure_getenv(NODE_VARIABLE);
  char *search = secure_getenv("PATH");
  snprintf(path, sizeof path, "PATH=%s", search ? search : "/usr/local/bin:/usr/bin:/bin");
  bool is_chosen = chosen && *chosen;
  char *arguments[] = {launcher, script, is_chosen ? chosen : (char *)installed_node, is_chosen ? NULL : "node", NULL};
  /* The caller's environment follows as a message. Here it would also steer Node, through NODE_OPTIONS. */
  char *environment[] = {path, NULL};

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, socket, STDERR_FILENO);
  posix_spawn_file_actions_adddup2(&actions, socket, HOST_SOCKET);
  posix_spawn_file_actions_adddup2(&actions, memory, HOST_MEMORY);
  posix_spawnattr_t attributes;
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setpgroup(&attributes, 0);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);

  pid_t child;
  int error = posix_spawn(&child, launcher, &actions, &attributes, arguments, environment);
  while (error == 0 && waitpid(child, NULL, 0) < 0 && errno == EINTR) continue;
  posix_spawn_file_actions_destroy(&actions);
  posix_spawnattr_destroy(&attributes);
  return error;
}

bool channel_is_open(void) { return host.shared != NULL; }

uint64_t channel_number(void) { return host.shared ? host.number : 0; }

bool channel_open(void) {
  int ends[2] = {-1, -1};
  socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends);
  int ours = raised(ends[0]), theirs = raised(ends[1]);
  int memory = raised(memfd_create(installed_home_name, MFD_CLOEXEC));
  struct stat status;
  bool ready = ours >= 0 && theirs >= 0 && memory >= 0 && fstat(ours, &status) == 0 && ftruncate(memory, sizeof(SharedMemory)) == 0;
  void *shared = ready ? mmap(NULL, sizeof(SharedMemory), PROT_READ | PROT_WRITE, MAP_SHARED, memory, 0) : MAP_FAILED;
  int error = shared == MAP_FAILED ? errno : launch(theirs, memory);
  if (theirs >= 0) close(theirs);
  if (memory >= 0) close(memory);

  if (error != 0 || shared == MAP_FAILED) {
    snprintf(trouble, sizeof trouble, "The host in \"%.700s\" could not be started: %s.", home, strerror(error));
    if (shared != MAP_FAILED) munmap(shared, sizeof(SharedMemory));
    if (ours >= 0) close(ours);
    return false;
  }
  /* A core dump of the caller would otherwise fill in every untouched page. */
  madvise(shared, sizeof(SharedMemory), MADV_DONTDUMP);
  host.shared = shared;
  host.socket = ours;
  host.socket_inode = status.st_ino;
  host.number++;
  host.sequence = 0;
  host.may_spin = mailbox_may_spin();
  last_words[0] = '\0';
  return true;
}

void channel_close(void) {
  if (!host.shared) return;
  /* A daemon closes all of its files, and may since have opened another under our number. */
  struct stat status;
  if (fstat(host.socket, &status) == 0 && S_ISSOCK(status.st_mode) && status.st_ino == host.socket_inode) close(host.socket);
  munmap(host.shared, sizeof(SharedMemory));
  host.shared = NULL;
}

bool channel_fits(size_t size) { return size < MESSAGE_LIMIT - 1024; }

bool channel_exchange(const Buffer *header, const uint8_t *body, size_t body_size, Buffer *reply) {
  Mailbox *requests = &host.shared->requests, *replies = &host.shared->replies;
  uint32_t size = (uint32_t)(header->size + body_size);
  bool is_first = host.sequence++ == 0;
  memcpy(requests->data, header->data, header->size);
  if (body_size > 0) memcpy(requests->data + header->size, body, body_size);
  mailbox_post(requests, host.sequence, size, host.socket);

  if (!(host.may_spin && mailbox_spin(replies, host.sequence)) &&
      !mailbox_sleep(replies, host.sequence, host.socket, is_first ? START_TIMEOUT_MS : -1, overhear)) {
    snprintf(trouble, sizeof trouble, "The host process %s.%s%s", is_first ? "did not start" : "has ended", *last_words ? " " : "", last_words);
    channel_close();
    return false;
  }
  uint32_t reply_size = replies->size;
  reply->size = 0;
  put_raw(reply, replies->data, reply_size < MESSAGE_LIMIT ? reply_size : MESSAGE_LIMIT);
  mailbox_trim(requests, size);
  mailbox_trim(replies, reply_size);
  return true;
}

const char *channel_trouble(void) { return trouble; }
