/* hunspell-verdicts AFF DIC: prints 1 or 0 for each line of its input, as libhunspell finds it. */
#include <hunspell/hunspell.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
  if (count != 3) return 2;
  Hunhandle *speller = Hunspell_create(arguments[1], arguments[2]);
  for (char line[4096]; fgets(line, sizeof line, stdin);) {
    line[strcspn(line, "\n")] = '\0';
    putchar(Hunspell_spell(speller, line) ? '1' : '0');
  }
  return 0;
}
