/* aspell-verdicts DICTIONARY: prints 1 or 0 for each line of its input, as libaspell finds it. */
#include <aspell.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
  if (count != 2) return 2;
  AspellConfig *config = new_aspell_config();
  aspell_config_replace(config, "master", arguments[1]);
  aspell_config_replace(config, "encoding", "utf-8");
  AspellCanHaveError *outcome = new_aspell_speller(config);
  if (aspell_error_number(outcome)) return 1;
  for (char line[4096]; fgets(line, sizeof line, stdin);) {
    putchar(aspell_speller_check(to_aspell_speller(outcome), line, (int)strcspn(line, "\n")) == 1 ? '1' : '0');
  }
  return 0;
}
