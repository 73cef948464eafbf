/* The scenarios' commands through the C library: a line of tab-separated words in, a line out. */
#include <aspell.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static AspellSpeller *speller;

static void answer(const AspellError *error) {
  if (error) printf("%s: %s\n", aspell_error_is_a(error, aerror_config) ? "config" : "other", error->mesg);
  else puts("ok");
}

static void done(int succeeded) { answer(succeeded ? NULL : aspell_speller_error(speller)); }

static void print(const AspellWordList *list) {
  AspellStringEnumeration *words = aspell_word_list_elements(list);
  for (const char *word; (word = aspell_string_enumeration_next(words));) {
    printf("%s%s", word, aspell_string_enumeration_at_end(words) ? "" : ",");
  }
  puts("");
  delete_aspell_string_enumeration(words);
}

static void open_speller(char **settings) {
  AspellConfig *config = new_aspell_config();
  while (*settings && aspell_config_replace(config, settings[0], settings[1])) settings += 2;
  AspellCanHaveError *outcome = *settings ? NULL : new_aspell_speller(config);
  answer(outcome ? aspell_error(outcome) : aspell_config_error(config));
  delete_aspell_config(config);
  delete_aspell_speller(speller);
  speller = NULL;
  if (outcome && aspell_error_number(outcome)) delete_aspell_can_have_error(outcome);
  else if (outcome) speller = to_aspell_speller(outcome);
}

int main(void) {
  for (char line[1024]; fgets(line, sizeof line, stdin);) {
    char *word[16] = {0}, *rest = line;
    line[strcspn(line, "\n")] = '\0';
    for (int count = 0; rest && count < 15; count++) word[count] = strsep(&rest, "\t");
#define IS(name) (strcmp(word[0], name) == 0)
    if (IS("open")) open_speller(word + 1);
    else if (IS("check")) puts(aspell_speller_check(speller, word[1], -1) == 1 ? "true" : "false");
    else if (IS("suggest")) print(aspell_speller_suggest(speller, word[1], (int)strlen(word[1])));
    else if (IS("complete")) print(aspell_speller_complete(speller, word[1], -1, (unsigned)atoi(word[2])));
    else if (IS("session")) done(aspell_speller_add_to_session(speller, word[1], -1));
    else if (IS("personal")) done(aspell_speller_add_to_personal(speller, word[1], -1));
    else if (IS("replace")) done(aspell_speller_store_replacement(speller, word[1], -1, word[2], -1) == 0);
    else if (IS("clear")) done(aspell_speller_clear_session(speller));
    else if (IS("save")) done(aspell_speller_save_all_word_lists(speller));
    else if (IS("session-list")) print(aspell_speller_session_word_list(speller));
    else if (IS("personal-list")) print(aspell_speller_personal_word_list(speller));
    else if (IS("set")) {
      AspellConfig *config = aspell_speller_config(speller);
      answer(aspell_config_replace(config, word[1], word[2]) ? NULL : aspell_config_error(config));
    }
  }
  delete_aspell_speller(speller);
  return 0;
}
