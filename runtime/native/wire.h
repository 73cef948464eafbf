/* Writing and reading the wire format, which host/wire.ts describes. */
#ifndef BRIDGE_WIRE_H
#define BRIDGE_WIRE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Bytes that grow. Small ones never touch the heap. One that could not grow stays marked as spoiled. */
typedef struct {
  uint8_t *data;
  size_t size, capacity;
  bool spoiled;
  _Alignas(void *) uint8_t small[192];
} Buffer;

static inline void buffer_init(Buffer *buffer) {
  buffer->data = buffer->small;
  buffer->size = 0;
  buffer->capacity = sizeof buffer->small;
  buffer->spoiled = false;
}

static inline void buffer_free(Buffer *buffer) {
  if (buffer->data != buffer->small) free(buffer->data);
  buffer_init(buffer);
}

bool buffer_grow(Buffer *buffer, size_t more);

/* For one that holds pointers. */
static inline size_t count_of(const Buffer *pointers) { return pointers->size / sizeof(void *); }

static inline void put_raw(Buffer *out, const void *bytes, size_t size) {
  if (size == 0 || (size > out->capacity - out->size && !buffer_grow(out, size))) return;
  memcpy(out->data + out->size, bytes, size);
  out->size += size;
}

static inline void put_byte(Buffer *out, uint8_t value) { put_raw(out, &value, sizeof value); }
static inline void put_bool(Buffer *out, int value) { put_byte(out, value != 0); }
static inline void put_int(Buffer *out, int32_t value) { put_raw(out, &value, sizeof value); }
static inline void put_unsigned(Buffer *out, uint32_t value) { put_raw(out, &value, sizeof value); }
static inline void put_int64(Buffer *out, int64_t value) { put_raw(out, &value, sizeof value); }
static inline void put_uint64(Buffer *out, uint64_t value) { put_raw(out, &value, sizeof value); }
static inline void put_double(Buffer *out, double value) { put_raw(out, &value, sizeof value); }

static inline void put_bytes(Buffer *out, const void *bytes, size_t size) {
  put_unsigned(out, (uint32_t)size);
  put_raw(out, bytes, size);
}

/* NULL is taken for the empty string. */
static inline void put_string(Buffer *out, const char *text) { put_bytes(out, text, text ? strlen(text) : 0); }

/* A struct or a list is written between these two. */
static inline size_t open_frame(Buffer *out) {
  put_unsigned(out, 0);
  return out->size;
}

static inline void close_frame(Buffer *out, size_t frame) {
  uint32_t size = (uint32_t)(out->size - frame);
  if (!out->spoiled) memcpy(out->data + frame - sizeof size, &size, sizeof size);
}

/*
 * The forms of a call's text. Any other is the width that the caller says its characters have. The last three are
 * the bridge's: UTF-8 whatever the object's encoding, with offsets in UTF-16 units, in bytes or in characters.
 */
enum { FORM_ANY_WIDTH = 0, FIRST_BRIDGE_FORM = 253, FORM_UTF16 = FIRST_BRIDGE_FORM, FORM_UTF8, FORM_UNICODE };

/* The first byte of a message from the host. The last is the library's own, for a call that was given up. */
enum { REPLY_SUCCESS, REPLY_FAILURE, REPLY_CALLBACK, REPLY_POSTPONED, REPLY_INTERRUPTED };

/* Whether the user wants the call that is being waited for to be given up. */
typedef int Interruption(void);

/* Replaces `reply` with an error of the library's tree, as the host would have sent it. */
__attribute__((format(printf, 3, 4))) void put_error(Buffer *reply, uint32_t error, const char *format, ...);

/* The same, for a message of any length. */
void put_failure(Buffer *reply, uint32_t error, const char *message);

/* Reading past the end gives zeros, and marks the reader as spoiled. */
typedef struct {
  const uint8_t *at, *end;
  /* Where the strings and structs that are read will live. */
  struct Pool *pool;
  /* The call that has the objects that are read. */
  struct Call *call;
  bool spoiled;
} Reader;

static inline Reader reader_of(const void *bytes, size_t size) { return (Reader){.at = bytes, .end = (const uint8_t *)bytes + size}; }

static inline const uint8_t *take_raw(Reader *in, size_t size) {
  if (size > (size_t)(in->end - in->at)) {
    in->spoiled = true;
    in->at = in->end;
    return NULL;
  }
  in->at += size;
  return in->at - size;
}

#define DEFINE_TAKE(name, type)                    \
  static inline type name(Reader *in) {            \
    type value = 0;                                \
    const uint8_t *at = take_raw(in, sizeof value); \
    if (at) memcpy(&value, at, sizeof value);      \
    return value;                                  \
  }
DEFINE_TAKE(take_byte, uint8_t)
DEFINE_TAKE(take_int, int32_t)
DEFINE_TAKE(take_unsigned, uint32_t)
DEFINE_TAKE(take_int64, int64_t)
DEFINE_TAKE(take_uint64, uint64_t)
DEFINE_TAKE(take_double, double)
#undef DEFINE_TAKE

static inline bool is_success(const Buffer *reply) { return reply->size > 0 && reply->data[0] == REPLY_SUCCESS; }

/* A reader of a reply after its first byte. */
static inline Reader rest_of(const Buffer *reply) { return reader_of(reply->data + 1, reply->size - 1); }

static inline int take_bool(Reader *in) { return take_byte(in) != 0; }

/* A reader of just the next string, struct or list. */
static inline Reader take_frame(Reader *in) {
  uint32_t size = take_unsigned(in);
  const uint8_t *at = take_raw(in, size);
  return at ? (Reader){at, at + size, in->pool, in->call, false} : *in;
}

static inline uint32_t hash_bytes(const uint8_t *bytes, size_t size, uint32_t seed) {
  uint32_t hash = 0x811c9dc5 ^ seed;
  for (size_t at = 0; at < size; at++) hash = (hash ^ bytes[at]) * 0x01000193;
  return hash ^ (hash >> 15);
}

#endif
