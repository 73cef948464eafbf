#include <assert.h>
#include <pthread.h>
#include <relay.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
  RelayHub *hub;
  int heard, released;
  char answer[64];
} Ear;

static const char *truth(int value) { return value ? "true" : "false"; }
static int failed_with(const RelayErrorInfo *kind) { return relay_error_is_a(relay_last_error(), kind); }

static const char *name(void *data) { return data ? "ear" : "nobody"; }

static const char *hear(void *data, const char *text) {
  Ear *ear = data;
  ear->heard++;
  if (strcmp(text, "refuse") == 0) relay_fail(relay_failure_refused, "Refused: no.");
  else if (strcmp(text, "throw") == 0) relay_fail(NULL, "mine");
  else if (strcmp(text, "delete") == 0) delete_relay_hub(ear->hub);
  else if (strcmp(text, "quiet") != 0) {
    snprintf(ear->answer, sizeof ear->answer, "(%s)", relay_hub_log(ear->hub));
    relay_hub_note(ear->hub, ear->answer);
  }
  snprintf(ear->answer, sizeof ear->answer, "heard-%s", text);
  return ear->answer;
}

static RelayToken *trade(void *data, RelayListOfToken tokens) { return data ? relay_retain(tokens.items[1]) : NULL; }

static void release(void *data) { ((Ear *)data)->released++; }

static const RelayListenerCallbacks CALLBACKS = {.name = name, .hear = hear, .trade = trade, .release = release};

static void watch(Ear *ear) {
  RelayListener *listener = new_relay_listener(&CALLBACKS, ear);
  relay_hub_watch(ear->hub, listener);
  delete_relay_listener(listener);
}

static void transcript(void) {
  Ear ear = {.hub = new_relay_hub()};
  RelayListener *listener = new_relay_listener(&CALLBACKS, &ear), *parrot = relay_parrot();
  relay_hub_watch(ear.hub, listener);
  relay_hub_send(ear.hub, "a");
  puts(relay_hub_log(ear.hub));
  relay_hub_send(ear.hub, "refuse");
  printf("%s %s\n", truth(failed_with(relay_failure_refused)), relay_hub_error_message(ear.hub));
  puts(truth(!relay_hub_send(ear.hub, "throw") && failed_with(relay_failure_callback_failed) && strcmp(relay_last_error()->mesg, "mine") == 0));
  puts(relay_describe(listener));
  printf("%s %s\n", relay_listener_hear(parrot, "ab"), relay_describe(parrot));
  int first = relay_hub_unwatch(ear.hub, listener);
  printf("%s %s\n", truth(first), truth(relay_hub_unwatch(ear.hub, listener)));

  const char *labels[] = {"p", "q"};
  RelayMapOfToken minted = relay_hub_mint(ear.hub, labels, labels + 2);
  for (size_t at = 0; at < minted.count; at++) {
    if (strcmp(minted.keys[at], "q") == 0) relay_token_mark(minted.values[at], "!");
    delete_relay_token(minted.values[at]);
  }
  puts(relay_hub_labels(ear.hub));
  long long least = relay_parse("-9223372036854775808");
  printf("%lld %s\n", least, truth(relay_parse("11111111111111111111") == -1 && failed_with(relay_failure_refused)));
  assert(!relay_crash() && failed_with(relay_failure_engine_bug) && strstr(relay_last_error()->mesg, "Oops."));
  assert(relay_overflow() == 0);
  printf("%s %s\n", failed_with(relay_failure_engine_bug) ? "engine_bug" : "other", truth(strstr(relay_last_error()->mesg, "4294967301") != NULL));

  RelayToken *token = new_relay_token("t"), *again = relay_same(token);
  unsigned before = relay_disposed();
  assert(!relay_last_error());
  delete_relay_token(token);
  printf("%s %u\n", relay_token_label(again), relay_disposed() - before);
  delete_relay_token(again);
  printf("%u\n", relay_disposed() - before);

  delete_relay_listener(listener);
  delete_relay_listener(parrot);
  delete_relay_hub(ear.hub);
  assert(ear.released == 1);
}

/* The child has the hub as it was, with what the callbacks did to it, and none of them has run again. */
static void after_fork(void) {
  Ear ear = {.hub = new_relay_hub()};
  watch(&ear);
  relay_hub_send(ear.hub, "a");
  relay_hub_send(ear.hub, "refuse");
  for (int time = 0; time < 3; time++) relay_hub_send(ear.hub, "quiet");
  const char *labels[] = {"p", "q"};
  RelayMapOfToken minted = relay_hub_mint(ear.hub, labels, labels + 2);
  RelayToken *kept = minted.values[0];
  relay_token_mark(minted.values[1], "?");
  delete_relay_token(minted.values[1]);
  char *log = strdup(relay_hub_log(ear.hub));
  assert(ear.released == 0);

  pid_t child = fork();
  relay_token_mark(kept, child ? "parent" : "child");
  assert(strcmp(relay_hub_labels(ear.hub), child ? "pparent q?" : "pchild q?") == 0);
  assert(strcmp(relay_hub_log(ear.hub), log) == 0 && ear.heard == 5);
  assert(relay_hub_send(ear.hub, "quiet") && ear.heard == 6);
  delete_relay_token(kept);
  delete_relay_hub(ear.hub);
  assert(ear.released == 1);
  free(log);
  if (!child) _exit(0);
  int status;
  assert(waitpid(child, &status, 0) == child && status == 0);
}

static void misuse(void) {
  Ear ear = {.hub = new_relay_hub()};
  watch(&ear);
  assert(relay_hub_send(ear.hub, "delete") && ear.released == 1);

  assert(!new_relay_listener(NULL, NULL) && failed_with(relay_failure_invalid_call));
  RelayListener *mute = new_relay_listener(&(RelayListenerCallbacks){.name = name, .trade = trade}, NULL);
  assert(strcmp(relay_describe(mute), "nobody nothing unfinished") == 0);
  assert(!relay_listener_hear(mute, "a") && strstr(relay_last_error()->mesg, "is NULL"));
  assert(!relay_listener_has_finish(mute) && !relay_listener_finish(mute) && failed_with(relay_failure_invalid_call));
  delete_relay_listener(mute);
}

static void *work(void *argument) {
  for (int round = 0; round < 200; round++) {
    Ear ear = {.hub = new_relay_hub()};
    RelayListener *listener = new_relay_listener(&(RelayListenerCallbacks){.hear = hear}, &ear);
    relay_hub_watch(ear.hub, listener);
    assert(relay_hub_send(ear.hub, "a") && strcmp(relay_hub_log(ear.hub), ">a (>a) heard-a") == 0);
    relay_parse(argument);
    assert((relay_last_error() != NULL) == (strlen(argument) > 19));
    delete_relay_listener(listener);
    delete_relay_hub(ear.hub);
  }
  return NULL;
}

static void threads(void) {
  pthread_t other;
  pthread_create(&other, NULL, work, "11111111111111111111");
  work("5");
  pthread_join(other, NULL);
}

int main(int count, char **arguments) {
  if (count == 1) transcript();
  else if (strcmp(arguments[1], "fork") == 0) after_fork();
  else if (strcmp(arguments[1], "misuse") == 0) misuse();
  else threads();
  return 0;
}
