#include "channel.h"

#include <dlfcn.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>

#include "deadline.h"
#include "library.h"
#include "ticket.h"

/* A Node that has not answered by now never will. Later calls may take any time: they can compile. */
enum { START_TIMEOUT_MS = 30000, NAP_MS = 50, TIMED_NAP_MS = 10, MILLISECOND = 1000000 };

static char home[PATH_MAX];

/* The host's files are beside the library, so that a prefix can be moved. A copied library finds the original's. */
__attribute__((constructor)) static void find_home(void) {
  Dl_info self;
  char path[PATH_MAX];
  char *slash = dladdr(home, &self) && realpath(self.dli_fname, path) ? strrchr(path, '/') : NULL;
  int size = slash ? snprintf(home, sizeof home, "%.*s/%s", (int)(slash - path), path, installed_home_name) : -1;
  if (size < 0 || (size_t)size >= sizeof home || access(home, F_OK) != 0) snprintf(home, sizeof home, "%s", installed_home);
}

static void overhear(Channel *channel, const char *bytes, size_t size) {
  size_t length = strlen(channel->last_words);
  for (size_t at = 0; at < size && length + 1 < sizeof channel->last_words; at++) {
    if (bytes[at]) channel->last_words[length++] = (unsigned char)bytes[at] < ' ' ? ' ' : bytes[at];
  }
  channel->last_words[length] = '\0';
}

/* The same file, under a number that cannot be one of the host's, even if the caller has closed its own 0 to 2. */
static int raised(int descriptor) {
  if (descriptor < 0) return -1;
  int higher = fcntl(descriptor, F_DUPFD_CLOEXEC, HOST_NEWS + 1);
  close(descriptor);
  return higher;
}

/* The engine's console goes nowhere, unless the user asks for it. What it writes as errors may explain the host's end. */
static void direct_output(const Channel *channel, posix_spawn_file_actions_t *actions, int socket) {
  if (channel->is_logged && fcntl(STDERR_FILENO, F_GETFD) >= 0) {
    posix_spawn_file_actions_adddup2(actions, STDERR_FILENO, STDOUT_FILENO);
    return;
  }
  posix_spawn_file_actions_addopen(actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2(actions, socket, STDERR_FILENO);
}

/* Returns 0, or the number of the error. */
static int launch(const Channel *channel, int socket, int news, const Sharing *memory) {
  char launcher[PATH_MAX + 16], script[PATH_MAX + 16], own_node[PATH_MAX + 16], path[PATH_MAX], segment[16];
  snprintf(launcher, sizeof launcher, "%s/launch", home);
  snprintf(script, sizeof script, "%s/dist/host.cjs", home);
  snprintf(own_node, sizeof own_node, "%s/node", home);
  snprintf(segment, sizeof segment, "%d", memory->segment);
  const char *chosen = channel->node, *search = channel->path;
  snprintf(path, sizeof path, "PATH=%s", search ? search : "/usr/local/bin:/usr/bin:/bin");
  if (!(chosen && *chosen)) chosen = access(own_node, F_OK) == 0 ? own_node : NULL;
  char *arguments[] = {launcher, script, segment, (char *)(chosen ? chosen : installed_node), chosen ? NULL : "node", NULL};
  /* The caller's environment follows as a message. Here it would also steer Node, through NODE_OPTIONS. */
  char *environment[] = {path, NULL};

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  direct_output(channel, &actions, socket);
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

static void keep_variable(char **kept, const char *name) {
  const char *value = system_trusted_variable(name);
  free(*kept);
  *kept = value ? strdup(value) : NULL;
}

void channel_read_environment(Channel *channel) {
  const char *wanted = system_trusted_variable(LOG_VARIABLE);
  channel->is_logged = wanted && *wanted && strcmp(wanted, "0") != 0;
  keep_variable(&channel->node, NODE_VARIABLE);
  keep_variable(&channel->path, "PATH");
}

/* The host's end of the socket for its news, once ours is listened to. -1 on failure. */
static int open_news(uint64_t process) {
  int ends[2] = {-1, -1};
  system_socket_pair(ends);
  int ours = raised(ends[0]), theirs = raised(ends[1]);
  if (ours >= 0 && theirs >= 0 && tickets_listen(ours, process)) return theirs;
  if (ours >= 0) close(ours);
  if (theirs >= 0) close(theirs);
  return -1;
}

bool channel_open(Channel *channel, uint64_t process) {
  int news = process != 0 ? open_news(process) : -1;
  int ends[2] = {-1, -1};
  system_socket_pair(ends);
  int ours = raised(ends[0]), theirs = raised(ends[1]);
  Sharing memory = {NULL, -1, -1};
  if (ours >= 0 && theirs >= 0 && (news >= 0 || process == 0) && fstat(ours, &channel->socket_status) == 0) memory = system_share(installed_home_name, sizeof(SharedMemory));
  int error = errno;
  memory.descriptor = raised(memory.descriptor);
  if (memory.address) error = memory.descriptor < 0 && memory.segment < 0 ? errno : launch(channel, theirs, news, &memory);
  if (news >= 0) close(news);
  if (theirs >= 0) close(theirs);
  if (memory.descriptor >= 0) close(memory.descriptor);

  if (error != 0 || !memory.address) {
    snprintf(channel->trouble, sizeof channel->trouble, "The host in \"%.700s\" could not be started: %s.", home, strerror(error));
    if (memory.address) munmap(memory.address, sizeof(SharedMemory));
    if (ours >= 0) close(ours);
    return false;
  }
  channel->shared = memory.address;
  channel->socket = ours;
  channel->sequence = 0;
  channel->spinning = (Spinning){0};
  channel->last_words[0] = '\0';
  return true;
}

/* A daemon closes all of its files, and may since have opened another under our number. So each use asks first. */
static bool has_socket(const Channel *channel) {
  struct stat status;
  return fstat(channel->socket, &status) == 0 && status.st_dev == channel->socket_status.st_dev && status.st_ino == channel->socket_status.st_ino;
}

void channel_close(Channel *channel) {
  if (!channel->shared) return;
  if (has_socket(channel)) close(channel->socket);
  munmap(channel->shared, sizeof(SharedMemory));
  channel->shared = NULL;
}

void channel_kill(Channel *channel) {
  if (channel->shared && channel->shared->host_process > 0) kill(channel->shared->host_process, SIGKILL);
}

bool channel_fits(size_t size) { return size < MESSAGE_LIMIT - 1024; }

/* Node reserves far more address space than it uses, and what it says when it cannot is of no help. */
static void explain_silence(Channel *channel, bool is_first) {
  enum { ENOUGH_MB = 4096 };
  struct rlimit limit;
  bool is_cramped = getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY && limit.rlim_cur >> 20 < ENOUGH_MB;
  int size = snprintf(channel->trouble, sizeof channel->trouble, "The host process %s.", is_first ? "did not start" : "has ended");
  if (is_cramped) {
    size += snprintf(channel->trouble + size, sizeof channel->trouble - (size_t)size, " Its address space is limited to %u MB (ulimit -v), and Node.js needs about 1500.", (unsigned)(limit.rlim_cur >> 20));
  }
  if (*channel->last_words) snprintf(channel->trouble + size, sizeof channel->trouble - (size_t)size, " %s", channel->last_words);
}

static Exchange sleep_for_reply(Channel *channel, Impatience impatience) {
  Mailbox *replies = &channel->shared->replies;
  bool is_first = channel->sequence == 1;
  int64_t timeout = system_now() + (int64_t)START_TIMEOUT_MS * MILLISECOND;
  for (ssize_t heard = 0; heard >= 0 && has_socket(channel) && !(is_first && system_now() > timeout);) {
    char bytes[256];
    int nap = impatience.is_timed ? (int)((deadline_left(TIMED_NAP_MS * MILLISECOND) + MILLISECOND - 1) / MILLISECOND) : NAP_MS;
    mailbox_sleep(replies, channel->sequence, channel->socket, nap);
    heard = has_socket(channel) ? mailbox_listen(channel->socket, bytes, sizeof bytes) : -1;
    if (heard > 0) overhear(channel, bytes, (size_t)heard);
    if (mailbox_has(replies, channel->sequence)) return EXCHANGE_DONE;
    if (heard >= 0 && impatience.is_timed && deadline_has_passed()) return EXCHANGE_LATE;
    if (heard >= 0 && impatience.is_interrupted && impatience.is_interrupted()) {
      /* The journal has all that it was before this call. */
      channel_kill(channel);
      return EXCHANGE_INTERRUPTED;
    }
  }
  explain_silence(channel, is_first);
  return EXCHANGE_LOST;
}

static void post(Channel *channel, size_t size) {
  if (mailbox_post(&channel->shared->requests, ++channel->sequence, (uint32_t)size) && has_socket(channel)) mailbox_wake(channel->socket);
}

static Exchange wait_for_host(Channel *channel, Impatience impatience) {
  long doze = impatience.is_timed ? (long)deadline_left(DOZE_NS) : DOZE_NS;
  /* Even if the reply would come at once: a call with endless callbacks is all such replies. */
  if (doze == 0) return EXCHANGE_LATE;
  Exchange outcome = mailbox_wait_briefly(&channel->shared->replies, channel->sequence, &channel->spinning, doze) ? EXCHANGE_DONE : sleep_for_reply(channel, impatience);
  if (outcome > EXCHANGE_LATE) channel_close(channel);
  return outcome;
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

Exchange channel_await(Channel *channel, Buffer *reply, Impatience impatience) {
  Exchange outcome = wait_for_host(channel, impatience);
  buffer_free(reply);
  while (outcome == EXCHANGE_DONE) {
    size_t left = least(channel->shared->replies.size, MESSAGE_LIMIT);
    if (reply->size == 0 && left > reply->capacity && !reply->spoiled) buffer_grow(reply, left);
    put_raw(reply, channel->shared->replies.data, least(left, MAILBOX_SIZE));
    if (left <= MAILBOX_SIZE) break;
    post(channel, 0);
    outcome = wait_for_host(channel, PATIENT);
  }
  return outcome;
}

Exchange channel_exchange(Channel *channel, const Buffer *header, const uint8_t *body, size_t body_size, Buffer *reply, Impatience impatience) {
  for (size_t sent = 0, total = header->size + body_size;;) {
    size_t part = least(total - sent, MAILBOX_SIZE), of_header = sent < header->size ? least(header->size - sent, part) : 0;
    if (of_header > 0) memcpy(channel->shared->requests.data, header->data + sent, of_header);
    if (part > of_header) memcpy(channel->shared->requests.data + of_header, body + (sent + of_header - header->size), part - of_header);
    post(channel, total - sent);
    if ((sent += part) == total) return channel_await(channel, reply, impatience);
    /* Half a message cannot be left, and the host takes each part at once. */
    Exchange outcome = wait_for_host(channel, (Impatience){.is_interrupted = impatience.is_interrupted});
    if (outcome != EXCHANGE_DONE) return outcome;
  }
}
