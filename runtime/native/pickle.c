/* Carries an object to another process, as the calls of the journal that made it what it is. */
#include "bridge.h"
#include "connection.h"

/*
 * The message is a reply. Its result is what NAME_bridge_import() needs to make the object again: the checksum, then
 * each call that the object depends on, and last its own number. Objects are numbered from 1 as they are first named.
 */
EXPORTED(size_t, export)(void *pointer, void **message) {
  Identity *root = ((Object *)pointer)->identity;
  Buffer out, roots;
  buffer_init(&out);
  buffer_init(&roots);
  list_identity(&roots, root);
  put_byte(&out, REPLY_SUCCESS);
  put_string(&out, library.checksum);
  lock_enter();
  journal_mark_for(&roots);
  journal_number_kept();
  bool has_callbacks = false;
  const char *unrepeatable = NULL;
  for (size_t at = 0; at < journal_length(); at++) {
    const Request *request = &journal_at(at)->request;
    if (!journal_at(at)->kept) continue;
    if (operation_numbered(request->operation)->runs_once) unrepeatable = operation_numbered(request->operation)->name;
    has_callbacks |= journal_at(at)->is_inner || request->operation == OPERATION_IMPLEMENT || request->operation == OPERATION_ARGUMENTS;
    put_unsigned(&out, request->operation);
    put_byte(&out, request->form);
    put_unsigned(&out, request->count);
    for (uint32_t index = 0; index < request->count; index++) put_unsigned(&out, request->objects[index]->number);
    put_bytes(&out, request->body, request->body_size);
  }
  put_unsigned(&out, OPERATION_HELLO);
  put_unsigned(&out, root->number);
  lock_leave();
  if (has_callbacks) put_error(&out, library.usage_error, "The object has a callback, which cannot go to another process.");
  if (unrepeatable) put_error(&out, library.usage_error, "The object cannot go to another process. The spec's \"effect\" does not let %s be repeated.", unrepeatable);
  size_t size = hand_over(out.data, out.spoiled ? 0 : out.size, message);
  buffer_free(&out);
  return size;
}

/* The object with that number among the identities in `made`, or NULL. */
static Identity **numbered(const Buffer *made, uint32_t number) {
  return number >= 1 && number <= made->size / sizeof(Identity *) ? (Identity **)(void *)made->data + number - 1 : NULL;
}

/* Makes the next call of an export, and collects the object that it makes. False if the import has to stop. */
static bool replay_call(uint32_t operation, Reader *in, Buffer *made, Buffer *reply) {
  Request request = {.operation = operation, .form = take_byte(in)};
  request.count = take_unsigned(in);
  Buffer objects;
  buffer_init(&objects);
  while (count_of(&objects) < request.count && !objects.spoiled) {
    uint32_t number = take_unsigned(in);
    /* A snapshot makes the objects that it names. */
    Identity *fresh = operation == OPERATION_RESTORE && number == count_of(made) + 1 ? connection_new_identity() : NULL;
    if (fresh) put_raw(made, &fresh, sizeof fresh);
    if (!numbered(made, number)) break;
    put_raw(&objects, numbered(made, number), sizeof fresh);
  }
  Reader body = take_frame(in);
  request.objects = (Identity **)(void *)objects.data;
  request.body = body.at;
  request.body_size = (size_t)(body.end - body.at);
  bool is_sound = count_of(&objects) == request.count && (request.count > 0 || !operation_numbered(operation)->is_method) && request_fits(&request);
  if (is_sound) connection_call(&request, reply);
  lock_enter();
  if (request.made) request.made->is_part = operation == OPERATION_PART;
  lock_leave();
  if (request.made) put_raw(made, &request.made, sizeof request.made);
  buffer_free(&objects);
  return is_sound && is_success(reply);
}

static bool replay_export(Reader *in, Buffer *made, Buffer *reply) {
  for (uint32_t operation; is_operation(operation = take_unsigned(in)) || operation == OPERATION_TAKE || operation == OPERATION_PART || operation == OPERATION_RESTORE;) {
    if (!replay_call(operation, in, made, reply)) return false;
  }
  return !in->spoiled;
}

/* The message is a reply without a result. On success the object is left in `*object`. */
EXPORTED(size_t, import)(const void *exported, size_t size, void **message, void **object) {
  Reader in = reader_of(exported, size);
  Reader checksum = take_frame(&in);
  Buffer made, reply;
  buffer_init(&made);
  buffer_init(&reply);
  bool is_ours = (size_t)(checksum.end - checksum.at) == strlen(library.checksum) && memcmp(checksum.at, library.checksum, strlen(library.checksum)) == 0;
  size_t batch;
  *object = NULL;
  if (is_ours && connection_begin_batch(&batch, &reply)) {
    Identity **root = replay_export(&in, &made, &reply) ? numbered(&made, take_unsigned(&in)) : NULL;
    if (root) *object = object_new(*root);
    for (uint32_t number = 1; numbered(&made, number); number++) {
      if (numbered(&made, number) != root) connection_release(*numbered(&made, number));
    }
    connection_end_batch(batch);
  }
  if (!*object && (reply.size == 0 || is_success(&reply))) {
    put_error(&reply, library.usage_error, "The saved object is damaged, or was saved by another release.");
  }
  size_t reply_size = hand_over(reply.data, reply.size, message);
  buffer_free(&made);
  buffer_free(&reply);
  return reply_size;
}
