#include <aspell.h>
#include <inttypes.h>
#include <stdio.h>

static void saw(void *stream, const char *word) { fprintf(stream, "%s\n", word); }

static void print_suggestion(AspellSpeller *speller, const char *end) {
  AspellStringEnumeration *words = aspell_word_list_elements(aspell_speller_suggest(speller, "wrld", -1));
  printf("%s%s", aspell_string_enumeration_next(words), end);
  delete_aspell_string_enumeration(words);
  delete_aspell_speller(speller);
}

int main(void) {
  AspellConfig *config = new_aspell_config();
  AspellSpeller *speller = to_aspell_speller(new_aspell_speller(config));
  AspellStats *stats = new_aspell_stats(speller, &(AspellStatsOptions){1, "notes"});
  AspellObserver *observer = new_aspell_observer(&(AspellObserverCallbacks){.saw = saw}, stdout);
  aspell_stats_watch(stats, observer);
  aspell_stats_feed(stats, "a wrod a", 8);
  const AspellReport *report = aspell_stats_report(stats);
  printf("%s %d %d %g %d %" PRId64 " %zu\n", report->title, !report->worst, report->counts.values[0], report->scores.items[0],
         report->grade == AspellGradeBad, report->total, report->digest.size);
  int maybe = *aspell_stats_maybe(stats, &(int){1});
  printf("%zu %d %s %d %d\n", aspell_stats_dump(stats).size, aspell_stats_lengths(stats).items[1], aspell_stats_top(stats).items[0], maybe,
         !aspell_stats_maybe(stats, NULL));
  AspellListOfSpeller spellers = aspell_stats_spellers(stats);
  delete_aspell_speller(spellers.items[0]);
  print_suggestion(spellers.items[1], " ");
  print_suggestion(aspell_stats_find(stats), "\n");
  printf("%d ", aspell_parse_size("12"));
  if (aspell_parse_size("") == -1) printf("%s ", aspell_last_error()->mesg);
  if (!aspell_stats_feed(stats, "", 0)) puts(aspell_stats_error_message(stats));
  delete_aspell_observer(observer);
  delete_aspell_stats(stats);
  delete_aspell_speller(speller);
  delete_aspell_config(config);
  return 0;
}
