/*
 * launch SCRIPT SEGMENT NODE...: runs the host in a session of its own, with the first Node that starts.
 *
 * It forks and returns at once, so that the host is nobody's child. A caller that waits for all of its
 * children would otherwise wait for ever, and Ctrl-C in its terminal would reach the host.
 */
#include "mailbox.h"

/* The caller's own files and pipes must not stay open for as long as the host lives. */
static void close_inherited(void) {
  if (system_close_from(HOST_NEWS + 1)) return;
  long most = sysconf(_SC_OPEN_MAX);
  for (int descriptor = HOST_NEWS + 1; descriptor < most && descriptor < 65536; descriptor++) close(descriptor);
}

int main(int count, char **arguments) {
  if (count < 4) return EXIT_FAILURE;
  pid_t child = fork();
  if (child < 0) perror("fork");
  if (child != 0) return child < 0 ? EXIT_FAILURE : EXIT_SUCCESS;

  setsid();
  close_inherited();
  int first_error = 0;
  for (int node = 3; node < count; node++) {
    /* A small young generation keeps the host's memory flat, and its garbage is all short-lived. */
    execlp(arguments[node], arguments[node], "--max-semi-space-size=4", arguments[1], arguments[2], (char *)NULL);
    if (!first_error) first_error = errno;
  }
  fprintf(stderr, "Node.js could not be run as \"%s\": %s. Install it, or set " NODE_VARIABLE ".", arguments[3], strerror(first_error));
  return EXIT_FAILURE;
}
