#include "channel.h"

#include <dlfcn.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>

#include "library.h"
#include "mailbox.h"
#include "ticket.h"

/* A Node that has not answered by now never will. Later calls may take any time: they can compile. */
enum { START_TIMEOUT_MS = 30000, NAP_MS = 50 };

static struct {
  SharedMemory *shared;
  int socket;
  struct stat socket_status;
  uint64_t number;
  uint32_t sequence;
  Spinning spinning;
} host;

static char home[PATH_MAX];
static char trouble[960];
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
  int higher = fcntl(descriptor, F_DUPFD_CLOEXEC, HOST_NEWS + 1);
  close(descriptor);
  return higher;
}

/* The engine's console goes nowhere, unless the user asks for it. What it writes as errors may explain the host's end. */
static void direct_output(posix_spawn_file_actions_t *actions, int socket) {
  const char *wanted = system_trusted_variable(LOG_VARIABLE);
  if (wanted && *wanted && strcmp(wanted, "0") != 0 && fcntl(STDERR_FILENO, F_GETFD) >= 0) {
    posix_spawn_file_actions_adddup2(actions, STDERR_FILENO, STDOUT_FILENO);
    return;
  }
  posix_spawn_file_actions_addopen(actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2(actions, socket, STDERR_FILENO);
}

/* Returns 0, or the number of the error. */
static int launch(int socket, int news, const Sharing *memory) {
  char launcher[PATH_MAX + 16], script[PATH_MAX + 16], own_node[PATH_MAX + 16], path[PATH_MAX], segment[16];
  snprintf(launcher, sizeof launcher, "%s/launch", home);
  snprintf(script, sizeof script, "%s/dist/host.cjs", home);
  snprintf(own_node, sizeof own_node, "%s/node", home);
  snprintf(segment, sizeof segment, "%d", memory->segment);
  const char *chosen = system_trusted_variable(NODE_VARIABLE), *search = system_trusted_variable("PATH");
  snprintf(path, sizeof path, "PATH=%s", search ? search : "/usr/local/bin:/usr/bin:/bin");
  if (!(chosen && *chosen)) chosen = access(own_node, F_OK) == 0 ? own_node : NULL;
  char *arguments[] = {launcher, script, segment, (char *)(chosen ? chosen : installed_node), chosen ? NULL : "node", NULL};
  /* The caller's environment follows as a message. Here it would also steer Node, through NODE_OPTIONS. */
  char *environment[] = {path, NULL};

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  direct_output(&actions, socket);
  posix_spawn_file_actions_adddup2(&actions, socket, HOST_SOCKET);
  posix_spawn_file_actions_adddup2(&actions, news >= 0 ? news : STDIN_FILENO, HOST_NEWS);
  if (memory->descriptor >= 0) posix_spawn_file_actions_adddup2(&actions, memory->descriptor, HOST_MEMORY);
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

/* The host's end of the socket for its news, once ours is listened to. -1 on failure. */
static int open_news(void) {
  int ends[2] = {-1, -1};
  system_socket_pair(ends);
  int ours = raised(ends[0]), theirs = raised(ends[1]);
  if (ours >= 0 && theirs >= 0 && tickets_listen(ours, host.number)) return theirs;
  if (ours >= 0) close(ours);
  if (theirs >= 0) close(theirs);
  return -1;
}

bool channel_open(void) {
  host.number++;
  int news = library.has_tasks ? open_news() : -1;
  int ends[2] = {-1, -1};
  system_socket_pair(ends);
  int ours = raised(ends[0]), theirs = raised(ends[1]);
  Sharing memory = {NULL, -1, -1};
  if (ours >= 0 && theirs >= 0 && (news >= 0 || !library.has_tasks) && fstat(ours, &host.socket_status) == 0) memory = system_share(installed_home_name, sizeof(SharedMemory));
  int error = errno;
  memory.descriptor = raised(memory.descriptor);
  if (memory.address) error = memory.descriptor < 0 && memory.segment < 0 ? errno : launch(theirs, news, &memory);
  if (news >= 0) close(news);
  if (theirs >= 0) close(theirs);
  if (memory.descriptor >= 0) close(memory.descriptor);

  if (error != 0 || !memory.address) {
    snprintf(trouble, sizeof trouble, "The host in \"%.700s\" could not be started: %s.", home, strerror(error));
    if (memory.address) munmap(memory.address, sizeof(SharedMemory));
    if (ours >= 0) close(ours);
    return false;
  }
  host.shared = memory.address;
  host.socket = ours;
  host.sequence = 0;
  host.spinning = (Spinning){0, 0};
  last_words[0] = '\0';
  return true;
}

/* A daemon closes all of its files, and may since have opened another under our number. So each use asks first. */
static bool has_socket(void) {
  struct stat status;
  return fstat(host.socket, &status) == 0 && status.st_dev == host.socket_status.st_dev && status.st_ino == host.socket_status.st_ino;
}

void channel_close(void) {
  if (!host.shared) return;
  if (has_socket()) close(host.socket);
  munmap(host.shared, sizeof(SharedMemory));
  host.shared = NULL;
}

bool channel_fits(size_t size) { return size < MESSAGE_LIMIT - 1024; }

/* Node reserves far more address space than it uses, and what it says when it cannot is of no help. */
static void explain_silence(bool is_first) {
  enum { ENOUGH_MB = 4096 };
  struct rlimit limit;
  bool is_cramped = getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY && limit.rlim_cur >> 20 < ENOUGH_MB;
  int size = snprintf(trouble, sizeof trouble, "The host process %s.", is_first ? "did not start" : "has ended");
  if (is_cramped) {
    size += snprintf(trouble + size, sizeof trouble - (size_t)size, " Its address space is limited to %u MB (ulimit -v), and Node.js needs about 1500.", (unsigned)(limit.rlim_cur >> 20));
  }
  if (*last_words) snprintf(trouble + size, sizeof trouble - (size_t)size, " %s", last_words);
}

static Exchange sleep_for_reply(Interruption *is_interrupted) {
  Mailbox *replies = &host.shared->replies;
  bool is_first = host.sequence == 1;
  int64_t deadline = mailbox_now() + (int64_t)START_TIMEOUT_MS * 1000000;
  for (ssize_t heard = 0; heard >= 0 && has_socket() && !(is_first && mailbox_now() > deadline);) {
    char bytes[256];
    mailbox_sleep(replies, host.sequence, host.socket, NAP_MS);
    heard = has_socket() ? mailbox_listen(host.socket, bytes, sizeof bytes) : -1;
    if (heard > 0) overhear(bytes, (size_t)heard);
    if (mailbox_has(replies, host.sequence)) return EXCHANGE_DONE;
    if (heard >= 0 && is_interrupted && is_interrupted()) {
      /* It cannot be told to stop. The journal has all that it was before this call. */
      if (host.shared->host_process > 0) kill(host.shared->host_process, SIGKILL);
      return EXCHANGE_INTERRUPTED;
    }
  }
  explain_silence(is_first);
  return EXCHANGE_LOST;
}

/* Posts what is in the mailbox, and waits for the host's turn to be over. */
static Exchange take_turns(size_t size, Interruption *is_interrupted) {
  if (mailbox_post(&host.shared->requests, ++host.sequence, (uint32_t)size) && has_socket()) mailbox_wake(host.socket);
  Exchange outcome = mailbox_wait_briefly(&host.shared->replies, host.sequence, &host.spinning) ? EXCHANGE_DONE : sleep_for_reply(is_interrupted);
  if (outcome != EXCHANGE_DONE) channel_close();
  return outcome;
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

Exchange channel_exchange(const Buffer *header, const uint8_t *body, size_t body_size, Buffer *reply, Interruption *is_interrupted) {
  Exchange outcome = EXCHANGE_DONE;
  for (size_t sent = 0, total = header->size + body_size; sent < total && outcome == EXCHANGE_DONE;) {
    size_t part = least(total - sent, MAILBOX_SIZE), of_header = sent < header->size ? least(header->size - sent, part) : 0;
    if (of_header > 0) memcpy(host.shared->requests.data, header->data + sent, of_header);
    if (part > of_header) memcpy(host.shared->requests.data + of_header, body + (sent + of_header - header->size), part - of_header);
    outcome = take_turns(total - sent, is_interrupted);
    sent += part;
  }
  buffer_free(reply);
  while (outcome == EXCHANGE_DONE) {
    size_t left = least(host.shared->replies.size, MESSAGE_LIMIT);
    if (reply->size == 0 && left > reply->capacity && !reply->spoiled) buffer_grow(reply, left);
    put_raw(reply, host.shared->replies.data, least(left, MAILBOX_SIZE));
    if (left <= MAILBOX_SIZE) break;
    outcome = take_turns(0, NULL);
  }
  return outcome;
}

const char *channel_trouble(void) { return trouble; }
