/*
 * The native methods of NativeBridge.java, over the C library's bridge.
 *
 * A JVM lets only one class loader have a JNI library. So this is a small one of its own, of which each loader can have a
 * copy, and all share the C library. It keeps no class: a callback holds its own object, and a loader can go with the last.
 *
 * A request is a byte array: the arguments, and then the pointers of its objects. A reply is the pointer of what the call
 * made, the size of the message, and the message. The installer defines SONAME.
 */
#include <dlfcn.h>
#include <jni.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { UNITS_UTF16 = 2, SMALL = 256, REPLY_HEADER = sizeof(jlong) + sizeof(jint) };

typedef void Invoke(void *data, uint32_t operation, const void *arguments, size_t size, void *bundle, void *call);

#define BRIDGE_FUNCTIONS(EACH)                                                                                          \
  EACH(const char *, operation_name, (uint32_t))                                                                        \
  EACH(const char *, error_codes, (uint32_t))                                                                           \
  EACH(void, free, (void *))                                                                                            \
  EACH(void, delete, (void *))                                                                                          \
  EACH(void *, take, (void *, uint32_t))                                                                                \
  EACH(void *, begin_deadline, (double))                                                                                \
  EACH(void, end_deadline, (void *))                                                                                    \
  EACH(size_t, call, (uint32_t, int, void *const *, size_t, const void *, size_t, void **, void **))                    \
  EACH(void *, start, (uint32_t, int, void *const *, size_t, const void *, size_t, void (*)(void *, void *), void *))   \
  EACH(size_t, collect, (void *, void **, void **))                                                                     \
  EACH(void, cancel, (void *))                                                                                          \
  EACH(void, delete_task, (void *))                                                                                     \
  EACH(void *, implement, (const char *, int, Invoke *, void (*)(void *), void *, uint64_t))                            \
  EACH(void, return, (void *, void *const *, size_t, const void *, size_t))

#define DECLARE(result, name, parameters) static result(*bridge_##name) parameters;
BRIDGE_FUNCTIONS(DECLARE)

static JavaVM *machine;

static void *pointer_of(jlong number) { return (void *)(intptr_t)number; }

static jlong number_of(const void *pointer) { return (jlong)(intptr_t)pointer; }

static void throw_new(JNIEnv *env, const char *name, const char *message) {
  jclass type = (*env)->FindClass(env, name);
  if (type) (*env)->ThrowNew(env, type, message);
}

static void throw_no_memory(JNIEnv *env) { throw_new(env, "java/lang/OutOfMemoryError", "No memory is left for a native call."); }

/* A copy of a request, since a call may take long and Java's arrays move. */
typedef struct {
  void **objects;
  const void *body;
  void *small[SMALL / sizeof(void *)];
} Request;

static bool request_copy(JNIEnv *env, Request *request, jbyteArray data, jint size, jint count) {
  /* One copy takes both parts. It is placed so that the pointers, which Java puts after the arguments, are aligned. */
  size_t padding = -(size_t)size % sizeof(jlong), total = (size_t)size + (size_t)count * sizeof(jlong);
  jbyte *room = padding + total <= SMALL ? (jbyte *)request->small : malloc(padding + total);
  if (!room) return throw_no_memory(env), false;
  (*env)->GetByteArrayRegion(env, data, 0, (jsize)total, room + padding);
  request->body = room + padding;
  request->objects = (void **)(void *)(room + padding + size);
  return true;
}

static void request_free(Request *request) {
  void *room = (void *)((uintptr_t)request->body & ~(uintptr_t)(sizeof(jlong) - 1));
  if (room != request->small) free(room);
}

/* It takes the message over, and answers in `spare` if that has room. */
static jbyteArray reply_of(JNIEnv *env, void *message, size_t size, void *made, jbyteArray spare, jint capacity) {
  jbyteArray reply = REPLY_HEADER + size <= (size_t)capacity ? spare : (*env)->NewByteArray(env, (jsize)(REPLY_HEADER + size));
  if (reply) {
    jbyte start[SMALL];
    size_t part = size < SMALL - REPLY_HEADER ? size : SMALL - REPLY_HEADER;
    memcpy(start, &(jlong){number_of(made)}, sizeof(jlong));
    memcpy(start + sizeof(jlong), &(jint){(jint)size}, sizeof(jint));
    if (part > 0) memcpy(start + REPLY_HEADER, message, part);
    (*env)->SetByteArrayRegion(env, reply, 0, (jsize)(REPLY_HEADER + part), start);
    if (size > part) (*env)->SetByteArrayRegion(env, reply, SMALL, (jsize)(size - part), (jbyte *)message + part);
  } else bridge_delete(made);
  bridge_free(message);
  return reply;
}

/* Runs a method of a Java object that returns nothing, from any thread. With `is_last`, it lets go of the object. */
static void call_java(jobject target, bool is_last, void (*run)(JNIEnv *, jobject, const void *), const void *data) {
  JNIEnv *env;
  bool is_foreign = (*machine)->GetEnv(machine, (void **)&env, JNI_VERSION_1_8) != JNI_OK;
  if (is_foreign && (*machine)->AttachCurrentThreadAsDaemon(machine, (void **)&env, NULL) != JNI_OK) return;
  /* One call from Java may have millions of callbacks, each with its references. */
  if ((*env)->PushLocalFrame(env, 4) == JNI_OK) {
    run(env, target, data);
    (*env)->PopLocalFrame(env, NULL);
  }
  /* Java's side catches what a callback throws. Anything else is for want of memory or stack, and fails the call. */
  (*env)->ExceptionClear(env);
  if (is_last) (*env)->DeleteGlobalRef(env, target);
  if (is_foreign) (*machine)->DetachCurrentThread(machine);
}

static jmethodID method_of(JNIEnv *env, jobject target, const char *name, const char *signature) {
  return (*env)->GetMethodID(env, (*env)->GetObjectClass(env, target), name, signature);
}

static void run_runnable(JNIEnv *env, jobject target, const void *unused) {
  (void)unused;
  jmethodID run = method_of(env, target, "run", "()V");
  if (run) (*env)->CallVoidMethod(env, target, run);
}

static void release(void *target) { call_java(target, true, run_runnable, NULL); }

static void complete(void *task, void *target) { (void)task, release(target); }

typedef struct {
  uint32_t operation;
  const void *arguments;
  size_t size;
  void *bundle, *call;
} Invocation;

static void run_invocation(JNIEnv *env, jobject target, const void *data) {
  const Invocation *asked = data;
  jmethodID method = method_of(env, target, "invoke", "(I[BJJ)V");
  jbyteArray arguments = method ? (*env)->NewByteArray(env, (jsize)asked->size) : NULL;
  if (!arguments) return;
  (*env)->SetByteArrayRegion(env, arguments, 0, (jsize)asked->size, asked->arguments);
  (*env)->CallVoidMethod(env, target, method, (jint)asked->operation, arguments, number_of(asked->bundle), number_of(asked->call));
}

static void invoke(void *target, uint32_t operation, const void *arguments, size_t size, void *bundle, void *call) {
  call_java(target, false, run_invocation, &(Invocation){operation, arguments, size, bundle, call});
}

#define NATIVE(result, name, ...) static result JNICALL java_##name(__attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass type, __VA_ARGS__)

/* The folder's name ends in a zero. A path keeps two releases of the library apart, as a search by name would not. */
NATIVE(jbyteArray, open, jbyteArray folder) {
  jbyte *name = (*env)->GetByteArrayElements(env, folder, NULL);
  char *path = name ? malloc(strlen((char *)name) + sizeof "/" SONAME) : NULL;
  if (path) sprintf(path, "%s/%s", (char *)name, SONAME);
  if (name) (*env)->ReleaseByteArrayElements(env, folder, name, JNI_ABORT);
  void *library = path ? dlopen(path, RTLD_NOW | RTLD_LOCAL) : NULL;
  free(path);
#define FIND(result, name, parameters) &&(*(void **)&bridge_##name = dlsym(library, "librarysymbol_bridge_" #name))
  if (library BRIDGE_FUNCTIONS(FIND)) return NULL;
  const char *told = dlerror(), *fault = told ? told : "Out of memory.";
  jbyteArray text = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewByteArray(env, (jsize)strlen(fault));
  if (text) (*env)->SetByteArrayRegion(env, text, 0, (jsize)strlen(fault), (const jbyte *)fault);
  return text;
}

static jstring string_of(JNIEnv *env, const char *text) { return text ? (*env)->NewStringUTF(env, text) : NULL; }

NATIVE(jstring, operationName, jint number) { return string_of(env, bridge_operation_name((uint32_t)number)); }

NATIVE(jstring, errorCodes, jint index) { return string_of(env, bridge_error_codes((uint32_t)index)); }

NATIVE(void, delete, jlong object) { bridge_delete(pointer_of(object)); }

NATIVE(jlong, take, jlong bundle, jint place) { return number_of(bridge_take(pointer_of(bundle), (uint32_t)place)); }

/* Java keeps the deadline itself, since a virtual thread has no thread of the system's between calls. */
static void *begin_deadline(jdouble seconds) { return isinf(seconds) ? NULL : bridge_begin_deadline(seconds); }

NATIVE(jbyteArray, call, jint operation, jbyteArray data, jint size, jint count, jint capacity, jdouble seconds) {
  Request request;
  if (!request_copy(env, &request, data, size, count)) return NULL;
  void *message, *made, *scope = begin_deadline(seconds);
  size_t reply_size = bridge_call((uint32_t)operation, UNITS_UTF16, request.objects, (size_t)count, request.body, (size_t)size, &message, &made);
  if (scope) bridge_end_deadline(scope);
  request_free(&request);
  return reply_of(env, message, reply_size, made, data, capacity);
}

NATIVE(jlong, start, jint operation, jbyteArray data, jint size, jint count, jdouble seconds, jobject completion) {
  Request request;
  if (!request_copy(env, &request, data, size, count)) return 0;
  jobject held = (*env)->NewGlobalRef(env, completion);
  void *scope = begin_deadline(seconds);
  void *task = held ? bridge_start((uint32_t)operation, UNITS_UTF16, request.objects, (size_t)count, request.body, (size_t)size, complete, held) : NULL;
  if (scope) bridge_end_deadline(scope);
  request_free(&request);
  if (!task) (*env)->DeleteGlobalRef(env, held), throw_no_memory(env);
  return number_of(task);
}

NATIVE(jbyteArray, collect, jlong task) {
  void *message, *made;
  size_t size = bridge_collect(pointer_of(task), &message, &made);
  return reply_of(env, message, size, made, NULL, 0);
}

NATIVE(void, cancel, jlong task) { bridge_cancel(pointer_of(task)); }

NATIVE(void, deleteTask, jlong task) { bridge_delete_task(pointer_of(task)); }

NATIVE(jlong, implement, jstring interface, jobject callback, jlong key) {
  const char *name = (*env)->GetStringUTFChars(env, interface, NULL);
  if (!name) return 0;
  jobject held = (*env)->NewGlobalRef(env, callback);
  void *object = held ? bridge_implement(name, UNITS_UTF16, invoke, release, held, (uint64_t)key) : NULL;
  (*env)->ReleaseStringUTFChars(env, interface, name);
  return number_of(object);
}

NATIVE(void, answer, jlong call, jbyteArray data, jint size, jint count) {
  Request reply;
  if (!request_copy(env, &reply, data, size, count)) return;
  bridge_return(pointer_of(call), reply.objects, (size_t)count, reply.body, (size_t)size);
  request_free(&reply);
}

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *loader, void *unused) {
#define METHOD(name, signature) {#name, signature, (void *)java_##name}
  static const JNINativeMethod METHODS[] = {
      METHOD(open, "([B)[B"),
      METHOD(operationName, "(I)Ljava/lang/String;"),
      METHOD(errorCodes, "(I)Ljava/lang/String;"),
      METHOD(delete, "(J)V"),
      METHOD(take, "(JI)J"),
      METHOD(call, "(I[BIIID)[B"),
      METHOD(start, "(I[BIIDLjava/lang/Runnable;)J"),
      METHOD(collect, "(J)[B"),
      METHOD(cancel, "(J)V"),
      METHOD(deleteTask, "(J)V"),
      METHOD(implement, "(Ljava/lang/String;Ljava/lang/Object;J)J"),
      METHOD(answer, "(J[BII)V"),
  };
  (void)unused;
  JNIEnv *env;
  machine = loader;
  if ((*machine)->GetEnv(machine, (void **)&env, JNI_VERSION_1_8) != JNI_OK) return JNI_ERR;
  jclass type = (*env)->FindClass(env, "libraryname/NativeBridge");
  return type && (*env)->RegisterNatives(env, type, METHODS, sizeof METHODS / sizeof *METHODS) == JNI_OK ? JNI_VERSION_1_8 : JNI_ERR;
}
