/* Reads each line's bytes as its type, and prints them as it writes the value again. It is linked with the runtime. */
#include <stdio.h>

#include "value.h"

const char installed_home[] = "", installed_home_name[] = "", installed_node[] = "";
const Library library;

static const Type OPTIONAL = {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &TYPE_32_BITS};
static const Type LIST = {.kind = KIND_LIST, .size = sizeof(Array), .element = &TYPE_STRING};
static const Type MAP = {.kind = KIND_MAP, .size = sizeof(Map), .element = &TYPE_32_BITS};

static const struct {
  const char *name;
  const Type *type;
} TYPES[] = {{"bool", &TYPE_BOOL}, {"int", &TYPE_32_BITS}, {"unsigned", &TYPE_32_BITS}, {"int64", &TYPE_64_BITS}, {"uint64", &TYPE_64_BITS},
             {"double", &TYPE_64_BITS}, {"string", &TYPE_STRING}, {"json", &TYPE_STRING}, {"bytes", &TYPE_BYTES}, {"setting", &TYPE_SETTING},
             {"optional", &OPTIONAL}, {"list", &LIST}, {"map", &MAP}};

int main(void) {
  for (char name[16], hex[256]; scanf("%15s %255s", name, hex) == 2;) {
    uint8_t bytes[128];
    size_t size = 0, index = 0;
    while (sscanf(hex + 2 * size, "%2hhx", &bytes[size]) == 1) size++;
    while (strcmp(TYPES[index].name, name) != 0) index++;
    Call call;
    call_begin(&call, OPERATION_HELLO);
    call.in = (Reader){bytes, bytes + size, call.pool = pool_new(), &call, false};
    max_align_t value[4];
    take_into(&call.in, TYPES[index].type, value);
    put_from(&call, TYPES[index].type, value);
    for (size_t at = 0; at < call.out.size; at++) printf("%02x", call.out.data[at]);
    puts("");
    call_end(&call);
  }
  return 0;
}
