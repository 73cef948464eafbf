/* What servers do to a library. It uses only Aspell's own functions, so it runs on either libaspell. */
#include "cases.h"

#include <grp.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>

enum { NOBODY = 65534 };

static void become_nobody(void) { EXPECT(setgroups(0, NULL) == 0 && setgid(NOBODY) == 0 && setuid(NOBODY) == 0); }

static AspellSpeller *open_at_home(const char *folder, mode_t mode) {
  char path[4096];
  EXPECT(chmod(".", 0755) == 0 && mkdir(folder, mode) == 0 && chmod(folder, mode) == 0 && realpath(folder, path));
  return open_with("home-dir", path);
}

static int save_word(AspellSpeller *speller, const char *word) {
  EXPECT(aspell_speller_add_to_personal(speller, word, -1));
  return aspell_speller_save_all_word_lists(speller);
}

static struct stat status_of_file(const char *path) {
  struct stat status;
  EXPECT(stat(path, &status) == 0);
  return status;
}

static void drop_root(void) {
  AspellSpeller *roots = open_at_home("roots", 0755), *anyones = open_at_home("anyones", 0777);
  become_nobody();
  EXPECT(!save_word(roots, "zzqq") && access("roots/.aspell.en.pws", F_OK) != 0);
  EXPECT(save_word(anyones, "zzqq"));
  struct stat saved = status_of_file("anyones/.aspell.en.pws");
  EXPECT(saved.st_uid == NOBODY && saved.st_gid == NOBODY);
}

static void drop_root_for_a_while(void) {
  AspellSpeller *speller = open_at_home("roots", 0755);
  EXPECT(seteuid(NOBODY) == 0 && !save_word(speller, "zzqq"));
  EXPECT(seteuid(0) == 0 && save_word(speller, "qqzz") && file_has("roots/.aspell.en.pws", "zzqq"));
}

static void change_umask(void) {
  AspellSpeller *first = open_at_home("first", 0755), *second = open_at_home("second", 0755);
  umask(077);
  EXPECT(save_word(first, "zzqq") && (status_of_file("first/.aspell.en.pws").st_mode & 0777) == 0600);
  umask(022);
  EXPECT(save_word(second, "zzqq") && (status_of_file("second/.aspell.en.pws").st_mode & 0777) == 0644);
}

static void worker_drops_root(void) {
  AspellSpeller *speller = open_at_home("private", 0700);
  EXPECT(save_word(speller, "zzqq"));
  delete_aspell_speller(speller);
  speller = open_with("home-dir", "private");
  EXPECT(aspell_speller_add_to_session(speller, "qqzz", -1));
  if (!in_child()) return;
  become_nobody();
  EXPECT(check(speller, "zzqq") == 1 && check(speller, "qqzz") == 1 && check(speller, "wrod") == 0);
  EXPECT(aspell_word_list_size(aspell_speller_suggest(speller, "wrod", -1)) > 0);
  _exit(0);
}

static void worker_lacks_files(void) {
  write_file("words.txt", "frobnicate\n");
  write_file("own.conf", "add-wordlists ./words.txt\n");
  char path[4096];
  AspellSpeller *speller = open_with("per-conf", realpath("own.conf", path));
  EXPECT(unlink("words.txt") == 0 && unlink("own.conf") == 0);
  if (!in_child()) return;
  EXPECT(check(speller, "frobnicate") == 1 && check(speller, "wrod") == 0);
  _exit(0);
}

static void word_deleted_by_hand(void) {
  AspellSpeller *speller = open_at_home("home", 0755);
  EXPECT(save_word(speller, "zzqq"));
  write_file("home/.aspell.en.pws", "personal_ws-1.1 en 0\n");
  if (in_child()) {
    EXPECT(check(speller, "wrod") == 0);
    _exit(0);
  }
  EXPECT(!file_has("home/.aspell.en.pws", "zzqq"));
}

static void close_descriptors(void) {
  enum { PAIRS = 16 };
  AspellSpeller *speller = open_english();
  int ends[PAIRS][2];
  char received[16];
  EXPECT(aspell_speller_add_to_session(speller, "zzqq", -1));
  for (int descriptor = 3; descriptor < 1024; descriptor++) close(descriptor);
  for (int pair = 0; pair < PAIRS; pair++) {
    EXPECT(socketpair(AF_UNIX, SOCK_STREAM, 0, ends[pair]) == 0);
    EXPECT(write(ends[pair][0], "ping", 4) == 4 && write(ends[pair][1], "pong", 4) == 4);
  }
  EXPECT(check(speller, "zzqq") == 1 && aspell_word_list_size(aspell_speller_suggest(speller, "wrod", -1)) > 0);
  if (in_child()) _exit(check(speller, "word") != 1 || write(ends[1][0], "", 0) != 0);
  for (int pair = 0; pair < PAIRS; pair++) {
    for (int end = 0; end < 2; end++) EXPECT(recv(ends[pair][end], received, sizeof received, MSG_DONTWAIT) == 4);
  }
}

static void same_words_again(void) {
  AspellSpeller *speller = open_english();
  long before = status_of(getpid(), "VmHWM:");
  for (int round = 0; round < 100000; round++) {
    EXPECT(aspell_speller_add_to_session(speller, "zzqq", -1) && aspell_speller_add_to_personal(speller, "qqzz", -1));
  }
  EXPECT(status_of(getpid(), "VmHWM:") - before < 2000);
  if (in_child()) _exit(check(speller, "zzqq") != 1 || check(speller, "qqzz") != 1);
}

static void small_files(void) {
  EXPECT(setrlimit(RLIMIT_FSIZE, &(struct rlimit){64 << 10, 64 << 10}) == 0);
  EXPECT(check(open_english(), "word") == 1);
  /* Its compiled form is too large for the cache. */
  EXPECT(check(open_with("lang", "de"), "Haus") == 1);
}

static void locked_memory(void) {
  EXPECT(mlockall(MCL_CURRENT | MCL_FUTURE) == 0);
  EXPECT(check(open_english(), "word") == 1 && status_of(getpid(), "VmLck:") < 20000);
}

int main(int count, char **arguments) {
  alarm(120);
  CASE(drop_root);
  CASE(drop_root_for_a_while);
  CASE(change_umask);
  CASE(worker_drops_root);
  CASE(worker_lacks_files);
  CASE(word_deleted_by_hand);
  CASE(close_descriptors);
  CASE(same_words_again);
  CASE(small_files);
  CASE(locked_memory);
  return 2;
}
