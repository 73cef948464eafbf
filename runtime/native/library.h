/* What the generated code and the installer tell the runtime about the one library that it serves. */
#ifndef BRIDGE_LIBRARY_H
#define BRIDGE_LIBRARY_H

#include <stdbool.h>
#include <stdint.h>

/* The operations that every host has. The spec's follow them. */
enum BuiltinOperation {
  OPERATION_HELLO,
  OPERATION_RELEASE,
  OPERATION_CONTEXT,
  OPERATION_TEXT_WIDTH,
  /* Makes an object whose methods are callbacks. */
  OPERATION_IMPLEMENT,
  /* Takes one object out of a bundle. */
  OPERATION_TAKE,
  /* Makes the bundle of the objects among the running callback's arguments. */
  OPERATION_ARGUMENTS,
  /* Ends a callback. */
  OPERATION_RETURN,
  /* Gives the host the caller's user and groups, and its umask. */
  OPERATION_BECOME,
  OPERATION_UMASK,
  /* Asks whether the work for which a call was postponed is done. */
  OPERATION_READY,
  /* Asks for a snapshot of some objects, and for one of the large parts that it refers to. */
  OPERATION_SAVE,
  OPERATION_FETCH,
  /* Makes such a part in a new host, and then the objects. */
  OPERATION_PART,
  OPERATION_RESTORE,
  /* Takes the reply to an asynchronous call that has settled, or gives the call up. */
  OPERATION_COLLECT,
  OPERATION_CANCEL,
  FIRST_OPERATION
};

typedef enum { EFFECT_PURE, EFFECT_READS, EFFECT_ADVANCES, EFFECT_MUTATES, EFFECT_SYNCS } Effect;

/* How long the strings and structs of a result must last. */
typedef enum { KEEP_NOTHING, KEEP_FOR_CALL, KEEP_FOR_RECEIVER, KEEP_FOR_PROCESS } Keep;

/* A bundle has all the objects that are within a result. */
typedef enum { MAKES_NOTHING, MAKES_OWNED, MAKES_BORROWED, MAKES_BUNDLE } Makes;

typedef struct {
  /* With its signature. Numbers change from release to release, and this does not. */
  const char *name;
  Effect effect;
  Keep keep;
  Makes makes;
  /* Its first object is a receiver. */
  bool is_method;
  /* A constructor that cannot fail gives an object even while there is no host to make it in. */
  bool always_makes;
  bool can_fail;
  bool is_async;
  /* It is never sent twice, so what it made or changed is lost with its host. */
  bool runs_once;
  /* Whatever its effect on objects, a pure call may give something else afterwards. */
  bool drops_memos;
  /* From now on, a change to one of its objects may change the others. */
  bool links;
  /* As a callback, it has objects among its arguments. */
  bool lends;
  /* For a "contains": the operation that gives its answers ahead of the calls, if there is one. */
  uint32_t known_from;
  /* Its own bit, if a method of its class supersedes it, and the bits of those that it supersedes. */
  uint64_t bit, supersedes;
} Operation;

typedef struct {
  const char *checksum;
  const Operation *operations;
  uint32_t operation_count;
  /* The error infos, by the index that the wire uses. */
  const void *const *errors;
  /* For each, its code and then those of its ancestors, with spaces between them. */
  const char *const *error_codes;
  uint32_t error_count, host_error, usage_error, callback_error, cancel_error, deadline_error;
  /* Whether any operation is asynchronous. */
  bool has_tasks;
  /* Whether the engine may run in several hosts at once. */
  bool is_side_by_side;
} Library;

extern const Library library;

/*
 * The installer defines LIBRARY_NAME, as a word, and the names of three variables: NODE_VARIABLE, which chooses a Node,
 * LOG_VARIABLE, which asks for the engine's console, and HOSTS_VARIABLE, which limits the number of hosts.
 */

/* The folder of the host's files, its name within the library's own folder, and the Node that built them. */
extern const char installed_home[], installed_home_name[], installed_node[];

static inline bool is_operation(uint32_t number) { return number >= FIRST_OPERATION && number - FIRST_OPERATION < library.operation_count; }

static inline const Operation *operation_numbered(uint32_t number) {
  static const Operation BUILTIN[FIRST_OPERATION] = {
      [OPERATION_HELLO] = {.effect = EFFECT_READS},
      [OPERATION_RELEASE] = {.effect = EFFECT_READS, .is_method = true},
      [OPERATION_CONTEXT] = {.effect = EFFECT_READS},
      [OPERATION_TEXT_WIDTH] = {.effect = EFFECT_PURE, .is_method = true},
      [OPERATION_IMPLEMENT] = {.effect = EFFECT_READS, .makes = MAKES_OWNED, .always_makes = true},
      [OPERATION_TAKE] = {.effect = EFFECT_READS, .makes = MAKES_OWNED, .is_method = true, .links = true},
      [OPERATION_ARGUMENTS] = {.effect = EFFECT_READS, .makes = MAKES_OWNED},
      [OPERATION_RETURN] = {.effect = EFFECT_READS},
      [OPERATION_PART] = {.effect = EFFECT_READS, .makes = MAKES_OWNED},
      [OPERATION_RESTORE] = {.effect = EFFECT_ADVANCES, .links = true},
  };
  return number < FIRST_OPERATION ? &BUILTIN[number] : &library.operations[number - FIRST_OPERATION];
}

#endif
