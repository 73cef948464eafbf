/* The C library's behaviour under strain. */
#include "cases.h"

static AspellSpeller *open_and_teach(void) {
  AspellSpeller *speller = open_english();
  EXPECT(aspell_speller_add_to_session(speller, "forgottn", -1) && aspell_speller_clear_session(speller));
  EXPECT(aspell_speller_add_to_session(speller, "sessionn", -1) && aspell_speller_add_to_personal(speller, "unsavedd", -1));
  EXPECT(aspell_config_replace(aspell_speller_config(speller), "run-together", "true"));
  return speller;
}

static void expect_taught(AspellSpeller *speller) {
  EXPECT(check(speller, "sessionn") == 1 && check(speller, "unsavedd") == 1 && check(speller, "bookdesk") == 1);
  EXPECT(check(speller, "forgottn") == 0 && aspell_word_list_size(aspell_speller_session_word_list(speller)) == 1);
}

static void after_kill(void) {
  AspellSpeller *speller = open_and_teach();
  AspellDocumentChecker *checker = to_aspell_document_checker(new_aspell_document_checker(speller));
  aspell_document_checker_process(checker, "a wrod, sessionn and teh", -1);
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 2);
  kill_host();
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 21);
  kill_host();
  expect_taught(speller);
  EXPECT(aspell_speller_save_all_word_lists(speller));
  delete_aspell_document_checker(checker);
  delete_aspell_speller(speller);
  speller = open_english();
  EXPECT(check(speller, "unsavedd") == 1);
  delete_aspell_speller(speller);
}

static void after_fork(void) {
  AspellSpeller *speller = open_and_teach();
  for (int child = 0; child < 3; child++) {
    if (fork() != 0) continue;
    expect_taught(speller);
    EXPECT(aspell_speller_add_to_session(speller, "childd", -1) && check(speller, "childd") == 1);
    _exit(0);
  }
  /* This ends only if the host is not among our children. */
  for (int status; wait(&status) > 0;) EXPECT(status == 0);
  expect_taught(speller);
  EXPECT(check(speller, "childd") == 0);
  delete_aspell_speller(speller);
}

static void *use_own_speller(void *number) {
  AspellSpeller *speller = open_english();
  char own[] = "threadd?", other[] = "threadd?";
  own[7] = (char)('k' + (long)number);
  other[7] = (char)('k' + ((long)number + 1) % 4);
  for (int round = 0; round < 300; round++) {
    EXPECT(aspell_speller_add_to_session(speller, own, -1) && check(speller, own) == 1 && check(speller, other) == 0);
    EXPECT(aspell_speller_clear_session(speller) && check(speller, own) == 0);
    EXPECT(*aspell_version_string() && aspell_word_list_size(aspell_speller_suggest(speller, "wrod", -1)) > 0);
  }
  delete_aspell_speller(speller);
  return NULL;
}

static void threads(void) {
  pthread_t thread[4];
  for (long number = 0; number < 4; number++) pthread_create(&thread[number], NULL, use_own_speller, (void *)number);
  for (int number = 0; number < 4; number++) pthread_join(thread[number], NULL);
}

static void interrupt(void) {
  EXPECT(setpgid(0, 0) == 0);
  AspellSpeller *speller = open_english();
  pid_t host = find_host();
  signal(SIGINT, SIG_IGN);
  kill(0, SIGINT);
  EXPECT(getsid(host) != getsid(0) && check(speller, "word") == 1 && find_host() == host);
  delete_aspell_speller(speller);
}

static void idle_and_end(void) {
  int ready[2];
  char byte;
  EXPECT(pipe(ready) == 0);
  if (fork() == 0) {
    open_english();
    pid_t host = find_host();
    /* A host that polled would be woken again and again. One that sleeps settles, and stays so. */
    long wakings = -1;
    for (int tries = 0; wakings != status_of(host, "voluntary_ctxt_switches:") + status_of(host, "nonvoluntary_ctxt_switches:"); tries++) {
      EXPECT(tries < 20);
      wakings = status_of(host, "voluntary_ctxt_switches:") + status_of(host, "nonvoluntary_ctxt_switches:");
      usleep(300000);
    }
    EXPECT(write(ready[1], "", 1) == 1);
    raise(SIGKILL);
  }
  close(ready[1]);
  /* The pipe closes with the child only if the host has not inherited it. */
  EXPECT(read(ready[0], &byte, 1) == 1 && read(ready[0], &byte, 1) == 0);
  wait(NULL);
  for (int tries = 0; find_host() != 0; tries++, usleep(10000)) EXPECT(tries < 3000);
}

static void cycle(AspellSpeller *speller, int number) {
  if (number % 100 == 0) {
    AspellSpeller *another = open_english();
    EXPECT(aspell_speller_add_to_session(another, "wrod", -1) && check(another, "wrod") == 1);
    delete_aspell_speller(another);
    EXPECT(aspell_speller_add_to_session(speller, "briefly", -1) && aspell_speller_clear_session(speller));
  }
  if (number % 10 == 0) {
    AspellDocumentChecker *checker = to_aspell_document_checker(new_aspell_document_checker(speller));
    aspell_document_checker_process(checker, "a wrod", -1);
    EXPECT(aspell_document_checker_next_misspelling(checker).len == 4);
    delete_aspell_document_checker(checker);
  } else {
    AspellStringMap *map = new_aspell_string_map();
    EXPECT(aspell_string_map_insert(map, "key", "value"));
    SAME(aspell_string_map_lookup(map, "key"), "value");
    delete_aspell_string_map(map);
  }
}

static void memory(void) {
  enum { CYCLES = 1000000, WARM = CYCLES / 5 };
  /* Small, so that each of the four or five calls of a cycle does not copy and compare a large one. */
  char *home = strdup(getenv("HOME"));
  clearenv();
  setenv("HOME", home, 1);
  AspellSpeller *speller = open_english();
  pid_t host = find_host();
  long ours = 0, theirs = 0;
  for (int number = 0; number < CYCLES; number++) {
    if (number == WARM) ours = status_of(getpid(), "VmHWM:"), theirs = status_of(host, "VmHWM:");
    cycle(speller, number);
  }
  /* In kilobytes: one byte a cycle would show here, and forty there, where garbage comes and goes. */
  EXPECT(status_of(getpid(), "VmHWM:") - ours < 700);
  EXPECT(status_of(host, "VmHWM:") - theirs < 32000);
  delete_aspell_speller(speller);
}

static void lifetimes(void) {
  AspellSpeller *speller = open_english();
  const AspellWordList *session = aspell_speller_session_word_list(speller);
  EXPECT(aspell_word_list_empty(session) && aspell_speller_add_to_session(speller, "zzqq", -1) && aspell_word_list_size(session) == 1);

  AspellStringEnumeration *earlier = aspell_word_list_elements(aspell_speller_suggest(speller, "wrld", -1));
  AspellStringEnumeration *copy = aspell_string_enumeration_clone(earlier);
  aspell_speller_suggest(speller, "teh", -1);
  AspellConfig *config = aspell_speller_config(speller);
  const AspellKeyInfo *info = aspell_config_keyinfo(config, "ignore");
  EXPECT(config == aspell_speller_config(speller) && aspell_config_keyinfo(config, "lang") != info);
  SAME(info->name, "ignore");
  EXPECT(aspell_word_list_size(aspell_speller_main_word_list(speller)) > 100000);

  AspellDictInfoEnumeration *dictionaries = aspell_dict_info_list_elements(get_aspell_dict_info_list(config));
  const AspellDictInfo *dictionary = aspell_dict_info_enumeration_next(dictionaries);
  delete_aspell_dict_info_enumeration(dictionaries);
  delete_aspell_config(config);
  EXPECT(aspell_config_retrieve_int(config, "ignore") == 1);
  delete_aspell_speller(speller);

  SAME(dictionary->module->name, "default");
  EXPECT(aspell_string_list_size(dictionary->module->dict_exts) > 0);
  SAME(aspell_string_enumeration_next(earlier), "world");
  delete_aspell_string_enumeration(earlier);
  SAME(aspell_string_enumeration_next(copy), "world");
  delete_aspell_string_enumeration(copy);
}

static void encodings(void) {
  AspellSpeller *speller = open_with("encoding", "ucs-2");
  EXPECT(aspell_speller_check_w(speller, u"word", -1) == 1 && aspell_speller_check_w(speller, u"wrods", 4) == 0);
  EXPECT(aspell_speller_check_wide(speller, u"wrod", -1, -1) == 0 && aspell_speller_check(speller, (const char *)u"word", 8) == 1);
  EXPECT(aspell_speller_check_w(speller, U"word", -1) == -1 && aspell_error_is_a(aspell_speller_error(speller), aerror_bad_input));
  EXPECT(aspell_speller_check(speller, (const char *)u"word", -1) == -1);
  AspellStringEnumeration *words = aspell_word_list_elements(aspell_speller_suggest_w(speller, u"wrld", -1));
  EXPECT(memcmp(aspell_string_enumeration_next_w(char16_t, words), u"world", sizeof u"world") == 0);
  delete_aspell_string_enumeration(words);

  AspellDocumentChecker *checker = to_aspell_document_checker(new_aspell_document_checker(speller));
  aspell_document_checker_process_w(checker, u"é😀 wrod", -1);
  AspellToken token = aspell_document_checker_next_misspelling_w(char16_t, checker);
  EXPECT(token.offset == 4 && token.len == 4);

  EXPECT(aspell_config_replace(aspell_speller_config(speller), "encoding", "utf-8"));
  aspell_document_checker_process(checker, "\xff é😀 wröd", -1);
  token = aspell_document_checker_next_misspelling(checker);
  EXPECT(token.offset == 9 && token.len == 5 && aspell_document_checker_next_misspelling(checker).len == 0);

  EXPECT(aspell_config_replace(aspell_speller_config(speller), "encoding", "iso-8859-1"));
  EXPECT(aspell_speller_add_to_session(speller, "caf\xe9", -1) && check(speller, "CAF\xc9") == 1);
  delete_aspell_speller(speller);
  aspell_document_checker_process(checker, "caf\xe9 wrod", -1);
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 5);
  delete_aspell_document_checker(checker);
}

static void misuse(void) {
  AspellSpeller *speller = open_english();
  EXPECT(check(NULL, "word") == -1 && check(speller, NULL) == -1 && aspell_speller_error_number(speller));
  EXPECT(check(speller, "word") == 1 && !aspell_speller_error_number(speller) && aspell_speller_check(speller, NULL, 0) == 1);
  EXPECT(!aspell_config_retrieve((AspellConfig *)speller, "lang") && strstr(aspell_speller_error_message(speller), "passed for a config"));
  EXPECT(aspell_word_list_size(NULL) == 0 && !aspell_string_enumeration_next(NULL));
  size_t huge = (size_t)300 << 20;
  char *text = calloc(huge, 1);
  EXPECT(aspell_speller_check(speller, text, (int)huge) == -1 && strstr(aspell_speller_error_message(speller), "limit"));
  free(text);
  AspellCanHaveError *outcome = new_aspell_speller(NULL);
  EXPECT(aspell_error_number(outcome) && check(to_aspell_speller(outcome), "word") == -1);
  delete_aspell_can_have_error(outcome);
  delete_aspell_speller(NULL);
  delete_aspell_speller(speller);
}

static void context(void) {
  delete_aspell_speller(open_english());
  setenv("ASPELL_CONF", "ignore 4", 1);
  EXPECT(chdir("sub") == 0);
  AspellSpeller *speller = open_with("add-wordlists", "words.txt");
  unsetenv("ASPELL_CONF");
  EXPECT(chdir("..") == 0);
  delete_aspell_config(new_aspell_config());
  kill_host();
  EXPECT(check(speller, "wrod") == 1 && check(speller, "frobnicate") == 1 && check(speller, "wrodd") == 0);
  delete_aspell_speller(speller);
}

/* Prints why no speller can be had. */
static void no_host(void) {
  AspellConfig *config = new_aspell_config();
  EXPECT(config && !aspell_config_replace(config, "lang", "en") && aspell_error_is_a(aspell_config_error(config), aerror_pipe));
  AspellCanHaveError *outcome = new_aspell_speller(config);
  EXPECT(aspell_error_is_a(aspell_error(outcome), aerror_engine_unavailable));
  puts(aspell_error_message(outcome));
  delete_aspell_can_have_error(outcome);
  delete_aspell_config(config);
}

static void editing(void) {
  AspellSpeller *speller = open_english();
  AspellDocumentCursor *cursor = new_aspell_document_cursor(speller);
  aspell_document_cursor_set_text(cursor, "é wrod and teh", -1);
  EXPECT(aspell_document_cursor_edit(cursor, 0, 2, "😀", -1) && aspell_document_cursor_next(cursor)->offset == 5);
  SAME(aspell_document_cursor_replace(cursor, "word", -1), "word");
  kill_host();
  SAME(aspell_document_cursor_next(cursor)->word, "teh");
  EXPECT(aspell_document_cursor_position(cursor) == 14 && !aspell_document_cursor_next(cursor));
  delete_aspell_document_cursor(cursor);

  AspellSpeller *other = open_english();
  AspellDictionaryManager *manager = new_aspell_dictionary_manager();
  EXPECT(aspell_dictionary_manager_add_speller(manager, speller) && aspell_dictionary_manager_add_speller(manager, other));
  EXPECT(check(speller, "sharedd") == 0 && aspell_speller_add_to_session(other, "sharedd", -1) && check(speller, "sharedd") == 1);
  delete_aspell_speller(other);
  kill_host();
  EXPECT(check(speller, "Sharedd") == 1 && aspell_dictionary_manager_speller_count(manager) == 1);
  delete_aspell_dictionary_manager(manager);

  AspellSpellSession *session = new_aspell_spell_session(speller);
  const char *const words[] = {"fine", "wrld"};
  EXPECT(aspell_spell_session_check_list(session, words, words + 2));
  const AspellSpellSessionEvent *event;
  while ((event = aspell_spell_session_next_event(session))->kind != AspellSpellSessionEventDone) {
    if (event->kind != AspellSpellSessionEventMisspelling) continue;
    AspellStringEnumeration *suggestions = aspell_word_list_elements(event->suggestions);
    EXPECT(event->index == 1 && aspell_spell_session_answer(session, AspellSpellActionReplace, aspell_string_enumeration_next(suggestions), -1));
    delete_aspell_string_enumeration(suggestions);
  }
  AspellStringEnumeration *corrected = aspell_word_list_elements(event->words);
  SAME(aspell_string_enumeration_next(corrected), "fine");
  SAME(aspell_string_enumeration_next(corrected), "world");
  delete_aspell_string_enumeration(corrected);
  delete_aspell_spell_session(session);
  delete_aspell_speller(speller);
}

int main(int count, char **arguments) {
  CASE(after_kill);
  CASE(after_fork);
  CASE(threads);
  CASE(interrupt);
  CASE(idle_and_end);
  CASE(memory);
  CASE(lifetimes);
  CASE(encodings);
  CASE(misuse);
  CASE(context);
  CASE(no_host);
  CASE(editing);
  return 2;
}
