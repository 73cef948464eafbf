/*
 * The library's entry points for languages that speak the wire format themselves. Each is
 * exported as NAME_bridge_FUNCTION. Their text is always UTF-8, and any thread may use any object at any time.
 */
#ifndef BRIDGE_BRIDGE_H
#define BRIDGE_BRIDGE_H

#include "call.h"

#define BRIDGE_PASTE(library, function) library##_bridge_##function
#define BRIDGE_NAME(library, function) BRIDGE_PASTE(library, function)
#define EXPORTED(type, function) __attribute__((visibility("default"))) type BRIDGE_NAME(LIBRARY_NAME, function)

/* Leaves a copy of the bytes in `*message`, for NAME_bridge_free(), and gives its size. 0 means no memory. */
static inline size_t hand_over(const uint8_t *bytes, size_t size, void **message) {
  *message = malloc(size + 1);
  if (*message && size > 0) memcpy(*message, bytes, size);
  return *message ? size : 0;
}

#endif
