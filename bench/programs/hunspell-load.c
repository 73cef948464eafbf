/* hunspell-load AFF DIC: prints the seconds that libhunspell takes to load a dictionary. */
#include <hunspell/hunspell.h>
#include <stdio.h>
#include <time.h>

int main(int count, char **arguments) {
  struct timespec start, end;
  if (count != 3) return 2;
  clock_gettime(CLOCK_MONOTONIC, &start);
  Hunspell_create(arguments[1], arguments[2]);
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%g\n", (double)(end.tv_sec - start.tv_sec) + (double)(end.tv_nsec - start.tv_nsec) / 1e9);
  return 0;
}
