#include "wire.h"

#include <stdarg.h>
#include <stdio.h>

bool buffer_grow(Buffer *buffer, size_t more) {
  size_t capacity = buffer->size + more + buffer->capacity;
  bool was_small = buffer->data == buffer->small;
  uint8_t *data = more < SIZE_MAX / 4 ? realloc(was_small ? NULL : buffer->data, capacity) : NULL;
  if (!data) {
    buffer->spoiled = true;
    return false;
  }
  if (was_small) memcpy(data, buffer->small, buffer->size);
  buffer->data = data;
  buffer->capacity = capacity;
  return true;
}

void put_error(Buffer *reply, uint32_t error, const char *format, ...) {
  char message[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  put_failure(reply, error, message);
}

void put_failure(Buffer *reply, uint32_t error, const char *message) {
  buffer_free(reply);
  put_byte(reply, REPLY_FAILURE);
  put_unsigned(reply, error);
  put_string(reply, message);
  /* No parameters, no file and no line. */
  size_t parameters = open_frame(reply);
  put_unsigned(reply, 0);
  close_frame(reply, parameters);
  put_bool(reply, false);
  put_unsigned(reply, 0);
}
