/*
 * check-loop FILE FILE: times aspell_speller_check on either library. It prints the seconds that opening a
 * speller takes, and then for each file the seconds that a call takes over its lines.
 */
#include <aspell.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double seconds_a_word(AspellSpeller *speller, const char *text, const char *end) {
  long count = 0;
  double start = now();
  for (const char *word = text, *next; word < end; word = next + 1, count++) {
    next = memchr(word, '\n', (size_t)(end - word));
    if (aspell_speller_check(speller, word, (int)(next - word)) < 0) exit(1);
  }
  return (now() - start) / (double)count;
}

static double seconds_for(AspellSpeller *speller, const char *path) {
  enum { MOST = 1 << 26 };
  FILE *file = fopen(path, "rb");
  char *text = malloc(MOST);
  if (!file || !text) exit(1);
  size_t size = fread(text, 1, MOST, file);
  fclose(file);
  double seconds = seconds_a_word(speller, text, text + size);
  free(text);
  return seconds;
}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  double start = now();
  AspellConfig *config = new_aspell_config();
  aspell_config_replace(config, "lang", "en_US");
  aspell_config_replace(config, "encoding", "utf-8");
  AspellCanHaveError *outcome = new_aspell_speller(config);
  if (aspell_error_number(outcome)) return 1;
  printf("%g\n", now() - start);
  for (int file = 1; file < count; file++) printf("%g\n", seconds_for(to_aspell_speller(outcome), arguments[file]));
  return 0;
}
