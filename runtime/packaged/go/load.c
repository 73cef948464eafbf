/* The bridge's functions, each of which passes its call on to a library that is loaded when the program runs. */
#include <dlfcn.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Each has its type, "return" unless that is void, its name, its parameters, and those as arguments. */
#define FUNCTIONS(F)                                                                                                  \
  F(const char *, return, operation_name, (uint32_t number), (number))                                                \
  F(const char *, return, error_codes, (uint32_t index), (index))                                                     \
  F(void, , free, (void *message), (message))                                                                         \
  F(void, , delete, (void *object), (object))                                                                         \
  F(void *, return, take, (void *bundle, uint32_t place), (bundle, place))                                            \
  F(size_t, return, call,                                                                                             \
    (uint32_t operation, int counts, void **objects, size_t count, void *body, size_t size, void **message, void **made), \
    (operation, counts, objects, count, body, size, message, made))                                                   \
  F(void *, return, start,                                                                                            \
    (uint32_t operation, int counts, void **objects, size_t count, void *body, size_t size, void *done, uintptr_t data), \
    (operation, counts, objects, count, body, size, done, data))                                                      \
  F(size_t, return, collect, (void *task, void **message, void **made), (task, message, made))                        \
  F(void, , cancel, (void *task), (task))                                                                             \
  F(void, , delete_task, (void *task), (task))                                                                        \
  F(void *, return, begin_deadline, (double seconds), (seconds))                                                      \
  F(void, , expire_deadline, (void *scope), (scope))                                                                  \
  F(void, , end_deadline, (void *scope), (scope))                                                                     \
  F(void *, return, implement, (void *name, int counts, void *invoke, void *release, uintptr_t data, uint64_t key),   \
    (name, counts, invoke, release, data, key))                                                                       \
  F(void, , return, (void *call, void **objects, size_t count, void *body, size_t size), (call, objects, count, body, size))

#define FORWARD(type, give, name, parameters, arguments) \
  static type(*loaded_##name) parameters;                \
  type libraryname_bridge_##name parameters { give loaded_##name arguments; }
FUNCTIONS(FORWARD)

/* Gives 0 on failure, with the cause. That is copied here, since a goroutine may change threads before it could ask. */
int libraryname_go_load(const char *path, char *cause, size_t size) {
  void *library = dlopen(path, RTLD_NOW);
#define FIND(type, give, name, parameters, arguments) &&(loaded_##name = dlsym(library, "libraryname_bridge_" #name))
  if (library FUNCTIONS(FIND)) return 1;
  snprintf(cause, size, "%s", dlerror());
  return 0;
}
