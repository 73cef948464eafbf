/*
 * The library's entry points for languages that speak the wire format themselves, as the Python package
 * does. Their text is always UTF-8 and their offsets count characters. Each function that gives a message
 * returns its size, and leaves it in `*message` for spellwright_bridge_free().
 */
#include "call.h"
#include "connection.h"

#define EXPORTED __attribute__((visibility("default")))

static size_t hand_over(const uint8_t *bytes, size_t size, void **message) {
  *message = malloc(size + 1);
  if (*message && size > 0) memcpy(*message, bytes, size);
  return *message ? size : 0;
}

static bool is_operation(uint32_t number) { return number >= FIRST_OPERATION && number - FIRST_OPERATION < library.operation_count; }

EXPORTED const char *spellwright_bridge_checksum(void) { return library.checksum; }

EXPORTED void spellwright_bridge_free(void *message) { free(message); }

EXPORTED void spellwright_bridge_delete(void *object) { object_delete(object); }

/* The message is the host's reply. An object that the call makes is left in `*made`. */
EXPORTED size_t spellwright_bridge_call(uint32_t operation, void *const *objects, size_t count, const void *body, size_t size, void **message, void **made) {
  Call call;
  call_begin(&call, is_operation(operation) ? operation : OPERATION_HELLO);
  call.form = FORM_UNICODE;
  for (size_t index = 0; index < count; index++) call_object(&call, objects[index]);
  if (!is_operation(operation) || (operation_numbered(operation)->is_method && count == 0)) call.misuse = "There is no such operation.";
  put_raw(&call.out, body, size);
  call_run(&call);
  *made = call.made;
  /* Running the call has read the reply's first byte. */
  size_t reply_size = hand_over(call.in.at - 1, (size_t)(call.in.end - call.in.at) + 1, message);
  call_end(&call);
  return reply_size;
}

/*
 * The message is what spellwright_bridge_import() needs to make the object again: the checksum, then each
 * call that the object depends on, and last its own number. Objects are numbered from 1 as they are made.
 */
EXPORTED size_t spellwright_bridge_export(void *pointer, void **message) {
  Identity *root = ((Object *)pointer)->identity;
  Buffer out;
  buffer_init(&out);
  put_string(&out, library.checksum);
  connection_lock();
  journal_mark(root);
  uint32_t made = 0;
  for (size_t at = 0; at < journal_length(); at++) {
    const Request *request = &journal_at(at)->request;
    if (!journal_at(at)->kept) continue;
    if (request->made) request->made->number = ++made;
    put_unsigned(&out, request->operation);
    put_byte(&out, request->form);
    put_byte(&out, request->count);
    for (int index = 0; index < request->count; index++) put_unsigned(&out, request->objects[index]->number);
    put_bytes(&out, request->body, request->body_size);
  }
  put_unsigned(&out, OPERATION_HELLO);
  put_unsigned(&out, root->number);
  connection_unlock();
  size_t size = hand_over(out.data, out.spoiled ? 0 : out.size, message);
  buffer_free(&out);
  return size;
}

/* The object with that number among the identities in `made`, or NULL. */
static Identity **numbered(const Buffer *made, uint32_t number) {
  return number >= 1 && number <= made->size / sizeof(Identity *) ? (Identity **)made->data + number - 1 : NULL;
}

/* Makes the calls of an export, and collects the objects that they make. False if it has to stop. */
static bool replay_export(Reader *in, Buffer *made, Buffer *reply) {
  for (uint32_t operation; is_operation(operation = take_unsigned(in));) {
    Request request = {.operation = operation, .form = take_byte(in)};
    request.count = take_byte(in);
    if (request.count > MAX_OBJECTS || (operation_numbered(operation)->is_method && request.count == 0)) return false;
    for (int index = 0; index < request.count; index++) {
      Identity **object = numbered(made, take_unsigned(in));
      if (!object) return false;
      request.objects[index] = *object;
    }
    Reader body = take_frame(in);
    request.body = body.at;
    request.body_size = (size_t)(body.end - body.at);
    connection_call(&request, reply);
    if (request.made) put_raw(made, &request.made, sizeof request.made);
    if (reply->data[0] != 0) return false;
  }
  return !in->spoiled;
}

/* The message is a reply without a result. On success the object is left in `*object`. */
EXPORTED size_t spellwright_bridge_import(const void *exported, size_t size, void **message, void **object) {
  Reader in = {exported, (const uint8_t *)exported + size, NULL, false};
  Reader checksum = take_frame(&in);
  Buffer made, reply;
  buffer_init(&made);
  buffer_init(&reply);
  bool is_ours = (size_t)(checksum.end - checksum.at) == strlen(library.checksum) && memcmp(checksum.at, library.checksum, strlen(library.checksum)) == 0;
  /* Growing `made` first puts its pointers on the heap, where they are aligned. */
  Identity **root = is_ours && buffer_grow(&made, 0) && replay_export(&in, &made, &reply) ? numbered(&made, take_unsigned(&in)) : NULL;
  *object = root ? object_new(*root) : NULL;
  for (uint32_t number = 1; numbered(&made, number); number++) {
    if (numbered(&made, number) != root) connection_release(*numbered(&made, number));
  }
  if (!*object && (reply.size == 0 || reply.data[0] == 0)) {
    put_error(&reply, library.usage_error, "The saved object is damaged, or was saved by another release.");
  }
  size_t reply_size = hand_over(reply.data, reply.size, message);
  buffer_free(&made);
  buffer_free(&reply);
  return reply_size;
}
