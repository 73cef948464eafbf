#include "surroundings.h"

#include <limits.h>
#include <unistd.h>

#include "wire.h"

extern char **environ;

static Surroundings *latest;

static void put_surroundings(Buffer *out) {
  char folder[PATH_MAX];
  put_string(out, getcwd(folder, sizeof folder));
  size_t frame = open_frame(out);
  uint32_t count = 0;
  while (environ && environ[count]) count++;
  put_unsigned(out, count);
  for (uint32_t index = 0; index < count; index++) put_string(out, environ[index]);
  close_frame(out, frame);
}

void surroundings_look(void) {
  Buffer now;
  buffer_init(&now);
  put_surroundings(&now);
  bool is_same = latest && latest->size == now.size && memcmp(latest->bytes, now.data, now.size) == 0;
  Surroundings *changed = is_same || now.spoiled ? NULL : malloc(sizeof *changed + now.size);
  if (changed) {
    *changed = (Surroundings){.size = now.size};
    memcpy(changed->bytes, now.data, now.size);
    surroundings_assign(&latest, changed);
  }
  buffer_free(&now);
}

Surroundings *surroundings_latest(void) { return latest; }

void surroundings_assign(Surroundings **slot, Surroundings *surroundings) {
  if (surroundings) surroundings->references++;
  if (*slot && --(*slot)->references == 0) free(*slot);
  *slot = surroundings;
}
