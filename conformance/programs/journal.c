/* How the library keeps its objects for a new host, and shares that host between threads. */
#include "cases.h"

#include <stdatomic.h>
#include <sys/resource.h>

static void cursor_edits(void) {
  enum { SIZE = 10000 };
  static char text[SIZE + 1];
  AspellSpeller *speller = open_english();
  AspellDocumentCursor *cursor = new_aspell_document_cursor(speller);
  long before = status_of(getpid(), "VmHWM:");
  memset(text, ' ', SIZE);
  for (int round = 0; round < 3000; round++) {
    memcpy(text + round, " wrod", 5);
    EXPECT(aspell_document_cursor_edit(cursor, 0, round ? SIZE : 0, text, -1));
  }
  EXPECT(status_of(getpid(), "VmHWM:") - before < 2000);
  kill_host();
  SAME(aspell_document_cursor_text(cursor), text);
  EXPECT(aspell_document_cursor_next(cursor)->offset == 3000);
}

static void settings_and_replacements(void) {
  AspellSpeller *speller = open_english();
  AspellDictionaryManager *manager = new_aspell_dictionary_manager();
  AspellConfig *config = new_aspell_config();
  EXPECT(aspell_dictionary_manager_add_speller(manager, speller));
  long before = status_of(getpid(), "VmHWM:");
  for (int round = 0; round < 50000; round++) {
    EXPECT(aspell_speller_store_replacement(speller, "wrod", -1, round % 2 ? "sword" : "ward", -1) >= 0);
    EXPECT(aspell_config_replace(config, round % 2 ? "add-filter" : "rem-filter", "tex"));
  }
  EXPECT(status_of(getpid(), "VmHWM:") - before < 2000);
  kill_host();
  SAME(aspell_string_enumeration_next(aspell_word_list_elements(aspell_speller_suggest(speller, "wrod", -1))), "sword");
}

static void deleted_word_stays_deleted(void) {
  char here[4096];
  AspellSpeller *speller = open_with("home-dir", getcwd(here, sizeof here));
  EXPECT(aspell_speller_add_to_personal(speller, "zzqq", -1) && aspell_speller_save_all_word_lists(speller));
  write_file(".aspell.en.pws", "personal_ws-1.1 en 0\n");
  kill_host();
  EXPECT(aspell_speller_add_to_personal(speller, "qqzz", -1) && aspell_speller_save_all_word_lists(speller));
  EXPECT(file_has(".aspell.en.pws", "qqzz") && !file_has(".aspell.en.pws", "zzqq"));
}

static void place_in_a_document(void) {
  AspellSpeller *speller = open_with("mode", "html");
  AspellDocumentChecker *checker = to_aspell_document_checker(new_aspell_document_checker(speller));
  aspell_document_checker_process(checker, "<script>\n", -1);
  aspell_document_checker_process(checker, "zzqq</script> wrod <i zzqq> teh <script>\n", -1);
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 14);
  if (!in_child()) return;
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 28);
  aspell_document_checker_process(checker, "zzqq\n", -1);
  _exit((int)aspell_document_checker_next_misspelling(checker).len);
}

/* Nothing has been saved of it when its host dies. */
static void lost_for_a_cause(void) {
  write_file("words.txt", "frobnicate\n");
  AspellSpeller *speller = open_with("add-wordlists", "./words.txt");
  EXPECT(unlink("words.txt") == 0);
  kill_host();
  EXPECT(check(speller, "word") == -1);
  puts(aspell_speller_error_message(speller));
}

static void little_address_space(void) {
  EXPECT(setrlimit(RLIMIT_AS, &(struct rlimit){200 << 20, 200 << 20}) == 0);
  puts(aspell_error_message(new_aspell_speller(new_aspell_config())));
}

/* With the host stopped, only the client's table can answer. */
static void known_words(void) {
  AspellSpeller *speller = open_english();
  AspellDictionaryManager *manager = new_aspell_dictionary_manager();
  AspellSpeller *other = open_english();
  EXPECT(aspell_dictionary_manager_add_speller(manager, speller) && aspell_dictionary_manager_add_speller(manager, other));
  for (int round = 0; round < 2; round++) {
    EXPECT(aspell_speller_add_to_session(other, "zzqq", -1));
    for (int times = 0; times < 300; times++) EXPECT(check(speller, "zzqq") == 1 && check(speller, "wrod") == 0);
    pid_t host = find_host();
    alarm(20);
    EXPECT(kill(host, SIGSTOP) == 0);
    EXPECT(check(speller, "because") == 1 && check(speller, "The") == 1 && aspell_speller_check(speller, "somethings", 9) == 1);
    EXPECT(check(speller, "becuase") == 0);
    EXPECT(kill(host, SIGCONT) == 0);
    EXPECT(check(speller, "becaus") == 0 && aspell_speller_check(speller, "the\0", 4) == 0 && check(speller, "tHe") == 0);
    EXPECT(aspell_speller_check(speller, NULL, 1) == -1 && check(speller, "the") == 1 && aspell_speller_error_number(speller) == 0);
    EXPECT(aspell_speller_clear_session(other) && check(speller, "zzqq") == 0);
  }
  for (int times = 0; times < 300; times++) EXPECT(check(speller, "the") == 1);
  EXPECT(aspell_config_replace(aspell_speller_config(speller), "encoding", "ucs-2"));
  for (int times = 0; times < 300; times++) EXPECT(aspell_speller_check(speller, (const char *)u"the", 6) == 1);
  EXPECT(check(speller, "the") == -1);
}

static atomic_int german_stage;

static void *open_german(void *unused) {
  german_stage = 1;
  EXPECT(check(open_with("lang", "de"), "Haus") == 1);
  german_stage = 2;
  return unused;
}

/* Each round has a call that no memo can answer. A library that stalled would manage a few at the start. */
static void english_during_german(void) {
  AspellSpeller *speller = open_english();
  pthread_t thread;
  long rounds = 0;
  pthread_create(&thread, NULL, open_german, NULL);
  for (; german_stage < 2; usleep(1000)) {
    EXPECT(aspell_speller_clear_session(speller) && check(speller, "word") == 1);
    rounds += german_stage == 1;
  }
  pthread_join(thread, NULL);
  EXPECT(rounds > 100);
}

int main(int count, char **arguments) {
  CASE(cursor_edits);
  CASE(settings_and_replacements);
  CASE(deleted_word_stays_deleted);
  CASE(place_in_a_document);
  CASE(lost_for_a_cause);
  CASE(little_address_space);
  CASE(known_words);
  CASE(english_during_german);
  return 2;
}
