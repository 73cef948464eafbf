#include <stdio.h>
#include <tally.h>

static void moved(void *stream, const TallyReading *reading) { fprintf(stream, "%d\n", reading->count); }

int main(void) {
  TallyCounter *counter = new_tally_counter(3);
  TallyWatcher *printer = new_tally_watcher(&(TallyWatcherCallbacks){.moved = moved}, stdout);
  tally_counter_watch(counter, printer);
  delete_tally_watcher(printer);

  tally_counter_step(counter, TallyDirectionUp, 3);
  if (tally_counter_step(counter, TallyDirectionUp, 1) < 0) puts(tally_counter_error(counter)->mesg);
  puts(tally_counter_read(counter)->full ? "full" : "not full");
  delete_tally_counter(counter);

  const char *labels[] = {"one", "two"};
  puts(tally_join(labels, labels + 2, NULL));
  return 0;
}
