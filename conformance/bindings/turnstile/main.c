/* `program NAME` runs one case, and prints only if it fails. No case depends on how fast the machine is. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <turnstile.h>
#include <unistd.h>

#define EXPECT(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))
#define CASE(name) if (count == 2 && strcmp(arguments[1], #name) == 0) return name(), 0

typedef TurnstileCounter Counter;

static int count_of(Counter *counter) { return turnstile_counter_count(counter); }
static int process_of(Counter *counter) { return turnstile_counter_process(counter); }
static int is_late(void) { return turnstile_error_is_a(turnstile_last_error(), turnstile_failure_deadline_exceeded); }

static Counter *counter_at(int count) {
  Counter *counter = new_turnstile_counter();
  turnstile_counter_add(counter, count);
  return counter;
}

static void open_gate(void) { fclose(fopen("gate", "w")); }

static void wait_until_held(void) {
  while (access("gate.held", F_OK) != 0) usleep(1000);
}

static void *hold(void *counter) {
  turnstile_counter_hold(counter, "gate");
  EXPECT(!turnstile_last_error());
  return NULL;
}

/* Keeps that counter's host busy, from another thread. */
static pthread_t block(Counter *counter) {
  pthread_t thread;
  unlink("gate");
  unlink("gate.held");
  pthread_create(&thread, NULL, hold, counter);
  wait_until_held();
  return thread;
}

static void unblock(pthread_t thread) {
  open_gate();
  pthread_join(thread, NULL);
}

/* Whether a call has to wait for the busy host. */
static int waits(Counter *counter) {
  turnstile_set_deadline(0.7);
  count_of(counter);
  int late = is_late();
  turnstile_clear_deadline();
  return late;
}

static void part(Counter *staying, Counter *leaving) {
  pthread_t thread = block(staying);
  int process = process_of(leaving);
  unblock(thread);
  EXPECT(process != process_of(staying));
}

/* Tries with more and more time, until the call has begun in the engine when its deadline passes. */
#define UNTIL_HELD(call)                                                     \
  unlink("gate"), unlink("gate.held");                                       \
  for (double limit = 0.05; access("gate.held", F_OK) != 0; limit *= 2) {   \
    turnstile_set_deadline(limit);                                           \
    call;                                                                    \
    EXPECT(is_late());                                                       \
    turnstile_clear_deadline();                                              \
  }

static void side_by_side(void) {
  Counter *busy = counter_at(1), *other = counter_at(2), *twin = new_turnstile_counter_sharing(other), *doomed = counter_at(0);
  EXPECT(process_of(busy) == process_of(other));
  pthread_t thread = block(busy);
  turnstile_counter_add(other, 5);
  EXPECT(count_of(twin) == 7 && process_of(twin) == process_of(other));
  delete_turnstile_counter(doomed);
  Counter *fresh = counter_at(3);
  EXPECT(count_of(fresh) == 3);
  unblock(thread);
  EXPECT(count_of(busy) == 1 && process_of(busy) != process_of(other));
}

static void relatives_wait(void) {
  Counter *busy = counter_at(1), *twin = new_turnstile_counter_sharing(busy);
  pthread_t thread = block(busy);
  EXPECT(waits(twin));
  unblock(thread);
  EXPECT(process_of(twin) == process_of(busy));
}

static void one_host(void) {
  Counter *busy = counter_at(1), *other = counter_at(2);
  pthread_t thread = block(busy);
  EXPECT(waits(other));
  unblock(thread);
  EXPECT(count_of(other) == 2 && process_of(other) == process_of(busy));
}

static void wrong_limit(void) {
  new_turnstile_counter();
  EXPECT(strcmp(turnstile_last_error()->mesg, "TURNSTILE_HOSTS must be a number from 1 to 32.") == 0);
}

/* Coming back replays an earlier state of `first`, in the very host that has its present one. */
static void brought_together(void) {
  Counter *first = counter_at(1), *second = counter_at(10);
  turnstile_counter_add_count_of(second, first);
  turnstile_counter_add(first, 100);
  part(first, second);
  EXPECT(count_of(second) == 11);
  turnstile_counter_add_count_of(second, first);
  EXPECT(count_of(first) == 101 && count_of(second) == 112 && process_of(first) == process_of(second));
}

static void module_state(void) {
  Counter *first = counter_at(1), *second = counter_at(2);
  part(first, second);
  turnstile_set_scale(10);
  EXPECT(count_of(first) == 10 && count_of(second) == 20 && process_of(first) == process_of(second));
  pthread_t thread = block(first);
  EXPECT(waits(second));
  unblock(thread);
}

static int visit(void *counter) { return count_of(counter); }

static TurnstileVisitor *visitor_of(Counter *counter) { return new_turnstile_visitor(&(TurnstileVisitorCallbacks){.visit = visit}, counter); }

static void callbacks(void) {
  Counter *first = counter_at(1), *host = counter_at(10), *guest = counter_at(100);
  part(first, host);
  part(first, guest);
  turnstile_counter_add_visit(host, visitor_of(guest));
  EXPECT(count_of(host) == 110 && process_of(host) == process_of(first));
  pthread_t thread = block(first);
  EXPECT(waits(host));
  unblock(thread);
}

static void runs_once(void) {
  Counter *first = counter_at(1), *second = counter_at(2);
  part(first, second);
  turnstile_counter_add_later(second, 5);
  pthread_t thread = block(first);
  EXPECT(waits(second));
  unblock(thread);
  EXPECT(count_of(second) == 7);
}

static void deadline_undoes(void) {
  Counter *counter = counter_at(1), *bystander = counter_at(2);
  UNTIL_HELD(turnstile_counter_add_and_hold(counter, 100, "gate"));
  EXPECT(count_of(counter) == 1 && count_of(bystander) == 2);
  UNTIL_HELD(turnstile_counter_hold(counter, "gate"));
  EXPECT(count_of(counter) == 1 && count_of(bystander) == 2);

  TurnstileVisitor *visitor = visitor_of(bystander);
  turnstile_set_deadline(0.3);
  turnstile_counter_visit_for_ever(counter, visitor);
  EXPECT(is_late());
  turnstile_counter_add(counter, 1);
  EXPECT(is_late() && !new_turnstile_counter());
  turnstile_clear_deadline();
  EXPECT(count_of(counter) == 1 && count_of(bystander) == 2);
}

/* Each is far shorter than the start of a host. */
static void short_deadlines(void) {
  Counter *counter = counter_at(1);
  UNTIL_HELD(turnstile_counter_add_and_hold(counter, 100, "gate"));
  int count;
  do {
    turnstile_set_deadline(0.005);
    count = count_of(counter);
  } while (is_late());
  EXPECT(count == 1);
}

static void *open_gate_later(void *unused) {
  wait_until_held();
  usleep(700000);
  open_gate();
  return unused;
}

static void deadline_spares(void) {
  Counter *counter = counter_at(1);
  turnstile_counter_add_later(counter, 1);
  int process = process_of(counter);
  UNTIL_HELD(turnstile_counter_hold(counter, "gate"));
  usleep(300000);
  open_gate();
  EXPECT(count_of(counter) == 2);

  pthread_t thread;
  unlink("gate"), unlink("gate.held");
  pthread_create(&thread, NULL, open_gate_later, NULL);
  do {
    turnstile_set_deadline(0.3);
    turnstile_counter_add_and_hold(counter, 10, "gate");
  } while (is_late());
  turnstile_clear_deadline();
  pthread_join(thread, NULL);
  EXPECT(count_of(counter) == 12 && process_of(counter) == process);
}

static void note_lateness(TurnstileAsyncCall *call, void *flag) {
  turnstile_counter_never_result(call);
  __atomic_store_n((int *)flag, is_late() ? 1 : -1, __ATOMIC_SEQ_CST);
}

static void deadline_of_async(void) {
  Counter *counter = counter_at(1);
  int process = process_of(counter), flag = 0;
  turnstile_set_deadline(0.3);
  TurnstileAsyncCall *call = turnstile_counter_never_async(counter, note_lateness, &flag);
  turnstile_counter_never(counter);
  EXPECT(is_late());
  turnstile_clear_deadline();
  while (__atomic_load_n(&flag, __ATOMIC_SEQ_CST) == 0) usleep(1000);
  delete_turnstile_async_call(call);
  EXPECT(flag == 1 && process_of(counter) == process);
}

enum { THREADS = 6, ROUNDS = 400 };

static Counter *total;

static void *mingle(void *own) {
  TurnstileVisitor *visitor = visitor_of(own);
  for (int round = 1; round <= ROUNDS; round++) {
    turnstile_counter_add(own, 1);
    EXPECT(count_of(own) == round);
    Counter *passing = counter_at(1);
    if (round % 50 == 0) turnstile_counter_add_visit(passing, visitor);
    EXPECT(count_of(passing) == (round % 50 == 0 ? 1 + round : 1));
    if (round % 50 == 25) turnstile_counter_add_count_of(total, passing);
    if (round % 50 == 10) turnstile_async_call_cancel(turnstile_counter_never_async(passing, NULL, NULL));
    delete_turnstile_counter(passing);
  }
  return NULL;
}

static void mingling(void) {
  pthread_t threads[THREADS];
  total = counter_at(0);
  for (int index = 0; index < THREADS; index++) pthread_create(&threads[index], NULL, mingle, counter_at(0));
  for (int index = 0; index < THREADS; index++) pthread_join(threads[index], NULL);
  EXPECT(count_of(total) == THREADS * ROUNDS / 50);
}

int main(int count, char **arguments) {
  CASE(side_by_side);
  CASE(relatives_wait);
  CASE(one_host);
  CASE(wrong_limit);
  CASE(brought_together);
  CASE(module_state);
  CASE(callbacks);
  CASE(runs_once);
  CASE(deadline_undoes);
  CASE(short_deadlines);
  CASE(deadline_spares);
  CASE(deadline_of_async);
  CASE(mingling);
  return 2;
}
