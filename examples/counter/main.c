#include <stdio.h>
#include <tally.h>

int main(void) {
  TallyCounter *counter = new_tally_counter(3);
  printf("%d\n", tally_counter_step(counter, TallyDirectionUp, 3));
  if (tally_counter_step(counter, TallyDirectionUp, 1) < 0) puts(tally_counter_error(counter)->mesg);
  puts(tally_counter_read(counter).full ? "full" : "not full");
  delete_tally_counter(counter);

  const char *labels[] = {"one", "two"};
  puts(tally_join(labels, labels + 2, NULL));
  return 0;
}
