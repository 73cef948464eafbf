/* For programs of test cases. `program NAME` runs one case, and prints only if it fails. */
#define _GNU_SOURCE
#include <aspell.h>
#include <dirent.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <uchar.h>
#include <unistd.h>

#define EXPECT(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))
#define SAME(a, b) EXPECT(strcmp(a, b) == 0)

static inline AspellSpeller *open_with(const char *key, const char *value) {
  AspellConfig *config = new_aspell_config();
  EXPECT(aspell_config_replace(config, key, value));
  AspellCanHaveError *outcome = new_aspell_speller(config);
  delete_aspell_config(config);
  SAME(aspell_error_message(outcome), "");
  return to_aspell_speller(outcome);
}

static inline AspellSpeller *open_english(void) { return open_with("lang", "en"); }
static inline int check(AspellSpeller *speller, const char *word) { return aspell_speller_check(speller, word, -1); }

/* A host takes on its client's folder, and each case runs in a folder of its own. */
static inline pid_t find_host(void) {
  char here[4096], path[300], there[4096];
  pid_t found = 0;
  DIR *processes = opendir("/proc");
  EXPECT(getcwd(here, sizeof here));
  for (struct dirent *entry; (entry = readdir(processes));) {
    snprintf(path, sizeof path, "/proc/%s/cwd", entry->d_name);
    ssize_t size = readlink(path, there, sizeof there);
    pid_t pid = atoi(entry->d_name);
    if (pid > 0 && pid != getpid() && size == (ssize_t)strlen(here) && memcmp(here, there, (size_t)size) == 0) found = pid;
  }
  closedir(processes);
  return found;
}

static inline void kill_host(void) {
  pid_t host = find_host();
  EXPECT(host > 0 && kill(host, SIGKILL) == 0);
  while (find_host() == host) usleep(1000);
}

/* A number from a line of /proc/PID/status. */
static inline long status_of(pid_t pid, const char *name) {
  char path[64], line[256];
  long value = -1;
  snprintf(path, sizeof path, "/proc/%d/status", pid);
  FILE *file = fopen(path, "r");
  while (fgets(line, sizeof line, file)) {
    if (strncmp(line, name, strlen(name)) == 0) value = atol(line + strlen(name));
  }
  fclose(file);
  return value;
}

static inline void write_file(const char *path, const char *text) {
  FILE *file = fopen(path, "w");
  EXPECT(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static inline int file_has(const char *path, const char *word) {
  char text[4096] = "";
  FILE *file = fopen(path, "r");
  EXPECT(file && fread(text, 1, sizeof text - 1, file) > 0 && fclose(file) == 0);
  return strstr(text, word) != NULL;
}

/* True in a new child, which must end with _exit(0). The parent waits for that, and gets false. */
static inline int in_child(void) {
  int status;
  pid_t child = fork();
  if (child != 0) EXPECT(waitpid(child, &status, 0) == child && status == 0);
  return child == 0;
}

#define CASE(name) if (count == 2 && strcmp(arguments[1], #name) == 0) return name(), 0
