/* Spellers in several threads and hosts. The cases that need two hosts stop the first, so that none depends on speed. */
#include "cases.h"

enum { MOST = 64 };

/* Each has taken on this folder. A forked child's have too, so cases count before they fork. */
static int list_hosts(pid_t *found) {
  char here[4096], path[300], there[4096];
  int count = 0;
  DIR *processes = opendir("/proc");
  EXPECT(getcwd(here, sizeof here));
  for (struct dirent *entry; count < MOST && (entry = readdir(processes));) {
    snprintf(path, sizeof path, "/proc/%s/cwd", entry->d_name);
    ssize_t size = readlink(path, there, sizeof there);
    pid_t pid = atoi(entry->d_name);
    if (pid <= 0 || pid == getpid() || size != (ssize_t)strlen(here) || memcmp(here, there, (size_t)size) != 0) continue;
    snprintf(path, sizeof path, "/proc/%s/exe", entry->d_name);
    if ((size = readlink(path, there, sizeof there)) > 4 && memcmp(there + size - 4, "node", 4) == 0) found[count++] = pid;
  }
  closedir(processes);
  return count;
}

static int host_count(void) {
  pid_t found[MOST];
  return list_hosts(found);
}

static int is_late(void) { return aspell_error_is_a(aspell_last_error(), aerror_deadline_exceeded); }

static char *text_of(size_t size) {
  char *text = calloc(size + 1, 1);
  for (size_t at = 0; at < size; at++) text[at] = "one wrod. "[at % 10];
  return text;
}

/* It goes to the host, whatever the memo has. */
static int knows(AspellSpeller *speller, const char *word) {
  AspellMisspellingEnumeration *found = aspell_speller_check_text(speller, word, -1);
  SAME(aspell_speller_error_message(speller), "");
  int is_known = aspell_misspelling_enumeration_at_end(found);
  delete_aspell_misspelling_enumeration(found);
  return is_known;
}

static void *check_large(void *speller) {
  char *text = text_of(100000);
  EXPECT(!knows(speller, text));
  free(text);
  return NULL;
}

static pid_t asking_thread;

static long sleeps_of(pid_t thread) { return status_of(thread, "voluntary_ctxt_switches:"); }

static void *ask(void *speller) {
  __atomic_store_n(&asking_thread, gettid(), __ATOMIC_SEQ_CST);
  EXPECT(knows(speller, "word"));
  return NULL;
}

/* With one host running: makes a call of `staying` last until `leaving` has been answered by another host. */
static void part(AspellSpeller *staying, AspellSpeller *leaving) {
  pthread_t thread;
  pid_t host[MOST];
  EXPECT(list_hosts(host) == 1);
  pthread_create(&thread, NULL, check_large, staying);
  pthread_join(thread, NULL);
  EXPECT(host_count() == 1 && kill(host[0], SIGSTOP) == 0);
  /* That thread's call must be the first at the host. It has been sent when the thread keeps going to sleep. */
  __atomic_store_n(&asking_thread, 0, __ATOMIC_SEQ_CST);
  pthread_create(&thread, NULL, ask, staying);
  while (!__atomic_load_n(&asking_thread, __ATOMIC_SEQ_CST)) usleep(1000);
  for (long start = sleeps_of(asking_thread); sleeps_of(asking_thread) < start + 3;) usleep(1000);
  EXPECT(knows(leaving, "word") && kill(host[0], SIGCONT) == 0);
  pthread_join(thread, NULL);
  EXPECT(host_count() == 2);
}

static void one_thread(void) {
  AspellSpeller *spellers[40];
  for (int index = 0; index < 40; index++) check_large(spellers[index] = open_english());
  for (int index = 0; index < 40; index++) delete_aspell_speller(spellers[index]);
  EXPECT(host_count() == 1);
}

static void *check_huge(void *speller) {
  char *text = text_of(5 << 20);
  memset(text, ' ', 5 << 20);
  EXPECT(knows(speller, text));
  free(text);
  return NULL;
}

static void makes_way(void) {
  pthread_t thread;
  AspellSpeller *large = open_english();
  EXPECT(aspell_speller_add_to_session(large, "frobnicate", -1));
  pthread_create(&thread, NULL, check_huge, large);
  pthread_join(thread, NULL);
  AspellSpeller *other = open_english();
  check_huge(large);
  EXPECT(host_count() == 1);
  pthread_create(&thread, NULL, check_huge, large);
  pthread_join(thread, NULL);
  EXPECT(host_count() == 2 && knows(large, "frobnicate") && !knows(other, "frobnicate"));
}

static void *ask_often(void *speller) {
  for (int round = 0; round < 300; round++) {
    delete_aspell_misspelling_enumeration(aspell_speller_check_text(speller, "word", -1));
    EXPECT(!aspell_last_error());
  }
  return NULL;
}

static void one_family(void) {
  pthread_t threads[3];
  AspellDictionaryManager *manager = new_aspell_dictionary_manager();
  AspellSpeller *spellers[3];
  for (int index = 0; index < 3; index++) aspell_dictionary_manager_add_speller(manager, spellers[index] = open_english());
  for (int index = 0; index < 3; index++) pthread_create(&threads[index], NULL, ask_often, spellers[index]);
  for (int index = 0; index < 3; index++) pthread_join(threads[index], NULL);
  EXPECT(host_count() == 1);
}

static void moves_as_it_is(void) {
  write_file("tiny.aff", "SET UTF-8\n");
  write_file("tiny.dic", "2\nword\nblorp\n");
  write_file("own.pws", "personal_ws-1.1 en 1\nzorkle\n");
  AspellSpeller *staying = open_english(), *leaving = open_with("master", "./tiny.dic");
  AspellConfig *config = aspell_speller_config(leaving);
  EXPECT(aspell_config_replace(config, "personal", "./own.pws") && aspell_speller_add_to_session(leaving, "frobnicate", -1));
  AspellDocumentChecker *checker = to_aspell_document_checker(new_aspell_document_checker(leaving));
  aspell_document_checker_process(checker, "word wrod word wrdo", -1);
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 5);
  EXPECT(unlink("tiny.dic") == 0 && unlink("tiny.aff") == 0);
  write_file("own.pws", "personal_ws-1.1 en 1\nquuxle\n");

  part(staying, leaving);
  EXPECT(knows(leaving, "blorp frobnicate zorkle") && !knows(leaving, "quuxle") && !knows(staying, "frobnicate"));
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 15);
  EXPECT(!knows(leaving, "xy") && aspell_config_replace(config, "ignore", "2") && knows(leaving, "xy"));
}

static void joins_a_group(void) {
  AspellSpeller *first = open_with("personal", "./both.pws"), *second = open_with("personal", "./both.pws");
  part(first, second);
  EXPECT(aspell_speller_add_to_personal(first, "zorkle", -1) && aspell_speller_add_to_personal(second, "quuxle", -1));
  EXPECT(aspell_speller_save_all_word_lists(first) && aspell_speller_save_all_word_lists(second));
  EXPECT(file_has("both.pws", "zorkle") && file_has("both.pws", "quuxle"));

  AspellDictionaryManager *manager = new_aspell_dictionary_manager();
  aspell_dictionary_manager_add_speller(manager, second);
  aspell_dictionary_manager_add_speller(manager, first);
  EXPECT(!check(first, "frobnicate") && aspell_speller_add_to_session(second, "frobnicate", -1) && check(first, "frobnicate"));
  delete_aspell_speller(second);
  EXPECT(aspell_dictionary_manager_speller_count(manager) == 1);
}

static void resets_every_cache(void) {
  AspellSpeller *first = open_english(), *second = open_english();
  EXPECT(aspell_speller_add_to_session(second, "frobnicate", -1));
  part(first, second);
  EXPECT(aspell_reset_cache(NULL));
  while (host_count() > 1) usleep(1000);
  EXPECT(knows(second, "frobnicate"));
  part(first, second);
}

static void survives(void) {
  AspellSpeller *first = open_english(), *second = open_english();
  part(first, second);
  EXPECT(aspell_speller_add_to_session(first, "zorkle", -1) && aspell_speller_add_to_session(second, "quuxle", -1));
  pid_t found[MOST];
  for (int count = list_hosts(found); count-- > 0;) kill(found[count], SIGKILL);
  while (host_count() > 0) usleep(1000);
  EXPECT(knows(first, "zorkle") && knows(second, "quuxle") && !knows(second, "zorkle") && host_count() == 2);
  if (in_child()) {
    EXPECT(knows(first, "zorkle") && knows(second, "quuxle") && host_count() == 3);
    _exit(0);
  }
}

static void without_a_second_host(void) {
  pthread_t threads[2];
  AspellSpeller *spellers[2] = {open_english(), open_english()};
  setenv("SPELLWRIGHT_NODE", "/no/such/node", 1);
  for (int round = 0; round < 10; round++) {
    for (int index = 0; index < 2; index++) pthread_create(&threads[index], NULL, round % 2 ? ask_often : check_large, spellers[index]);
    for (int index = 0; index < 2; index++) pthread_join(threads[index], NULL);
  }
  EXPECT(host_count() == 1);
}

static void drops_rights(void) {
  enum { NOBODY = 65534 };
  AspellSpeller *first = open_english(), *second = open_english();
  part(first, second);
  pid_t found[MOST];
  EXPECT(list_hosts(found) == 2 && setgid(NOBODY) == 0 && setuid(NOBODY) == 0 && knows(first, "word"));
  EXPECT(status_of(found[0], "Uid:") == NOBODY && status_of(found[1], "Uid:") == NOBODY && knows(second, "word"));
}

static void deadline(void) {
  write_file("own.pws", "personal_ws-1.1 en 1\nzorkle\n");
  AspellSpeller *speller = open_with("personal", "./own.pws");
  AspellDocumentChecker *checker = to_aspell_document_checker(new_aspell_document_checker(speller));
  aspell_document_checker_process(checker, "word wrod word wrdo", -1);
  EXPECT(aspell_speller_add_to_session(speller, "frobnicate", -1) && unlink("own.pws") == 0);
  aspell_set_deadline(60);
  EXPECT(aspell_document_checker_next_misspelling(checker).offset == 5 && knows(speller, "word"));

  EXPECT(kill(find_host(), SIGSTOP) == 0);
  aspell_set_deadline(0.2);
  EXPECT(!aspell_speller_suggest(speller, "wrod", -1) && is_late());
  EXPECT(aspell_error_is_a(aspell_speller_error(speller), aerror_deadline_exceeded));
  EXPECT(aspell_word_list_size(aspell_speller_session_word_list(speller)) == 1);
  aspell_clear_deadline();
  EXPECT(knows(speller, "zorkle frobnicate") && aspell_document_checker_next_misspelling(checker).offset == 15);
}

/* The list is filled by a call for each item, and the deadline passes somewhere among them. */
static void whole_results(void) {
  enum { ITEMS = 2000 };
  char items[ITEMS * 6 + 1], *end = items;
  for (int item = 0; item < ITEMS; item++) end += sprintf(end, "%s%d", item ? ":" : "", item);
  AspellConfig *config = new_aspell_config();
  EXPECT(aspell_config_replace(config, "lset-extra-dicts", items));
  AspellStringList *list = new_aspell_string_list();
  double limit = 0.0005;
  do aspell_set_deadline(limit *= 1.5);
  while (!aspell_config_retrieve_list(config, "extra-dicts", aspell_string_list_to_mutable_container(list)));
  aspell_clear_deadline();
  EXPECT(aspell_string_list_size(list) == ITEMS);
}

enum { WORKERS = 8 };

static int is_over;

/* A word that is only this worker's, in that round. */
static const char *word_of(long worker, int round, char *word) {
  sprintf(word, "zq%c%c%c%c", 'a' + (int)worker, 'a' + round % 26, 'a' + round / 26 % 26, 'a' + round / 676 % 26);
  return word;
}

/* The host may be killed twice during one call, which then fails and has had no effect. */
#define UNTIL_DONE(call) \
  do call;               \
  while (aspell_last_error() && (EXPECT(is_late() || aspell_error_is_a(aspell_last_error(), aerror_engine_unavailable)), 1))

static AspellSpeller *spellers[WORKERS];

static void *work(void *number) {
  long worker = (long)number;
  AspellSpeller *speller = spellers[worker];
  char word[16], *text = text_of(40000);
  int round = 0;
  for (; round < 5000 && !__atomic_load_n(&is_over, __ATOMIC_RELAXED); round++) {
    UNTIL_DONE((aspell_set_deadline(round % 97 == 96 ? 0.0005 * (rand() % 100) : 60), aspell_speller_add_to_session(speller, word_of(worker, round, word), -1)));
    aspell_clear_deadline();
    UNTIL_DONE(aspell_speller_suggest(speller, "wrod", -1));
    if (round % 20 == worker) UNTIL_DONE(delete_aspell_misspelling_enumeration(aspell_speller_check_text(speller, text, -1)));
    if (round % 30 == worker) {
      AspellDictionaryManager *manager = new_aspell_dictionary_manager();
      UNTIL_DONE(aspell_dictionary_manager_add_speller(manager, speller));
      UNTIL_DONE(aspell_dictionary_manager_remove_speller(manager, speller));
      delete_aspell_dictionary_manager(manager);
    }
  }
  free(text);
  return (void *)(long)round;
}

/* Forks, kills hosts and gathers them, while the workers add words. None is lost, and none goes to another speller. */
static void soak(void) {
  pthread_t threads[WORKERS];
  pid_t found[MOST];
  for (long worker = 0; worker < WORKERS; worker++) spellers[worker] = open_english();
  for (long worker = 0; worker < WORKERS; worker++) pthread_create(&threads[worker], NULL, work, (void *)worker);
  for (int round = 0; round < 12; round++) {
    usleep(900000);
    int count = list_hosts(found);
    if (round % 3 == 0 && count > 0) kill(found[round / 3 % count], SIGKILL);
    if (round % 6 == 1) aspell_reset_cache(NULL);
    if (round % 6 == 2 && in_child()) _exit(!aspell_version_string());
  }
  __atomic_store_n(&is_over, 1, __ATOMIC_RELAXED);
  void *rounds[WORKERS];
  for (long worker = 0; worker < WORKERS; worker++) pthread_join(threads[worker], &rounds[worker]);
  for (long worker = 0; worker < WORKERS; worker++) {
    char word[16];
    int count = (int)(long)rounds[worker];
    EXPECT(count > 0 && aspell_word_list_size(aspell_speller_session_word_list(spellers[worker])) == (unsigned)count);
    EXPECT(knows(spellers[worker], word_of(worker, count - 1, word)) && !knows(spellers[worker], word_of((worker + 1) % WORKERS, 0, word)));
  }
  while (host_count() > atoi(getenv("SPELLWRIGHT_HOSTS"))) usleep(1000);
}

int main(int count, char **arguments) {
  CASE(one_thread);
  CASE(makes_way);
  CASE(one_family);
  CASE(moves_as_it_is);
  CASE(joins_a_group);
  CASE(resets_every_cache);
  CASE(survives);
  CASE(without_a_second_host);
  CASE(drops_rights);
  CASE(deadline);
  CASE(whole_results);
  CASE(soak);
  return 2;
}
