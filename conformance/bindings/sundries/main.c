#include <assert.h>
#include <semaphore.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sundries.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MANY = 200, DEEPEST = 1000 };

static sem_t finished;
static int met, was_cancelled;

static bool failed_with(const SundriesErrorInfo *kind) { return sundries_error_is_a(sundries_last_error(), kind); }

static void count_meeting(SundriesAsyncCall *call, void *data) {
  *(int *)data += sundries_meet_result(call);
  sem_post(&finished);
}

static void note_cancellation(SundriesAsyncCall *call, void *data) {
  sundries_hang_result(call);
  *(int *)data = failed_with(sundries_failure_cancelled);
  sem_post(&finished);
}

static void calls(void) {
  for (int index = 0; index < MANY; index++) delete_sundries_async_call(sundries_meet_async(MANY, count_meeting, &met));
  for (int index = 0; index < MANY; index++) sem_wait(&finished);
  assert(met == MANY);

  SundriesAsyncCall *hung = sundries_hang_async(note_cancellation, &was_cancelled), *dropped = sundries_hang_async(NULL, NULL);
  assert(sundries_hanging() == 2);
  sundries_async_call_cancel(hung);
  delete_sundries_async_call(dropped);
  sem_wait(&finished);
  assert(was_cancelled && sundries_hanging() == 0);
  assert(sundries_meet_result(hung) == 0 && failed_with(sundries_failure_invalid_call));
  delete_sundries_async_call(hung);

  SundriesAsyncCall *opening = sundries_open_tally_async(1, NULL, NULL);
  SundriesTally *tally = sundries_open_tally_result(opening);
  assert(!sundries_open_tally_result(opening) && failed_with(sundries_failure_invalid_call));
  delete_sundries_async_call(opening);
  sundries_tally_add(tally, 2);

  /* The child has the object as the finished calls left it, and not the call that is under way. */
  hung = sundries_hang_async(NULL, NULL);
  if (fork() == 0) {
    sundries_hang_result(hung);
    _exit(!(failed_with(sundries_failure_engine_unavailable) && sundries_tally_total(tally) == 3 && sundries_meet(1) == 1));
  }
  int status;
  assert(wait(&status) > 0 && status == 0 && sundries_hanging() == 1);
  delete_sundries_async_call(hung);
  delete_sundries_tally(tally);
}

static void values(void) {
  assert(!strcmp(SUNDRIES_MOTTO, "a \"b\" ?\?/ é") && SUNDRIES_LEAST == INT64_MIN && SUNDRIES_HALF / 4 == 0.5 && SUNDRIES_READY);
  assert(!strcmp(sundries_pace_text(SundriesPaceSlow), "Très lent") && !sundries_pace_text(2));

  SundriesTerm four = {.kind_ = SundriesTermKindNumber, .number = 4}, none = {.kind_ = SundriesTermKindNothing};
  const SundriesTerm *negated = sundries_negate(&(SundriesTerm){.kind_ = SundriesTermKindSum, .sum = &(SundriesPair){&four, &none}});
  assert(negated->negative->sum->left->number == 4 && sundries_evaluate(negated) == -4);
  assert(!sundries_negate(&(SundriesTerm){.kind_ = 9}) && failed_with(sundries_failure_invalid_call));
  assert(!sundries_repack(&(SundriesParcel){.kind = SundriesParcelKindNote, .note = "{"}) && failed_with(sundries_failure_invalid_call));

  const SundriesOrder *order = sundries_fill(&(SundriesOrder){.title = "t", .ratio = &(double){0}});
  assert(*order->ratio == 0 && !strcmp(order->label, "\"é\"") && *order->big == UINT64_MAX && *order->extras->pace == SundriesPaceFast);
  assert(!sundries_oddity()->constructor && !sundries_oddity()->value_of);

  static SundriesLink links[DEEPEST + 1];
  for (int index = 0; index < DEEPEST; index++) links[index].next = &links[index + 1];
  assert(sundries_depth(links + 1) == DEEPEST && !sundries_depth(links) && failed_with(sundries_failure_invalid_call));
}

static void iterators(void) {
  SundriesIteratorOfInt *numbers = sundries_count(5);
  size_t count = 0;
  for (SundriesListOfInt batch; (batch = sundries_iterator_of_int_next_batch(numbers)).count > 0;) count += batch.count;
  const SundriesError *error = sundries_last_error();
  assert(count == 5 && sundries_spilled_error_share(error) == 0.5 && sundries_spilled_error_full(error) && sundries_flooded_error_code(error) == -7);
  delete_sundries_iterator_of_int(numbers);
}

int main(void) {
  sem_init(&finished, 0, 0);
  calls();
  values();
  iterators();
  puts("done");
  return 0;
}
