#include <pretty.h>
#include <semaphore.h>
#include <stdio.h>

static void tell_of_error(PrettyAsyncCall *call, void *finished) {
  if (!pretty_format_result(call)) printf("line %d\n", pretty_syntax_error_line(pretty_last_error()));
  sem_post(finished);
}

int main(int count, const char **arguments) {
  PrettyAsyncCall *calls[] = {
      pretty_format_async("f( 1 )", &(PrettyFormatOptions){.parser = "babel", .semi = &(int){0}}, NULL, NULL),
      pretty_format_async("a{b:c}", &(PrettyFormatOptions){.filepath = "x.css"}, NULL, NULL),
  };
  for (int index = 0; index < 2; index++) {
    fputs(pretty_format_result(calls[index]), stdout);
    delete_pretty_async_call(calls[index]);
  }

  static sem_t finished;
  sem_init(&finished, 0, 0);
  delete_pretty_async_call(pretty_format_async("\nf(", &(PrettyFormatOptions){.parser = "babel"}, tell_of_error, &finished));
  sem_wait(&finished);

  puts(pretty_resolve_config(arguments[1]));
  PrettyAsyncIteratorOfString *paths = pretty_format_files(arguments + 1, arguments + count);
  for (PrettyListOfString batch; (batch = pretty_async_iterator_of_string_next_batch(paths)).count > 0;) {
    for (size_t at = 0; at < batch.count; at++) puts(batch.items[at]);
  }
  delete_pretty_async_iterator_of_string(paths);
  return 0;
}
