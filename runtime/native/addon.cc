// The host's end of the shared memory. host/serve.ts describes what it exports.
#include <napi.h>

#include <pthread.h>

#include <vector>

#include "mailbox.h"

namespace {

constexpr int IDLE = -1;
constexpr int CLIENT_GONE = -2;

SharedMemory *shared;
Spinning spinning;
// The number of the request that is awaited, or is being answered.
uint32_t sequence = 1;

Napi::Value Exchange(const Napi::CallbackInfo &info) {
  if (mailbox_post(&shared->replies, sequence++, info[0].As<Napi::Number>().Uint32Value())) mailbox_wake(HOST_SOCKET);
  const bool arrived = (info[1].ToBoolean() ? mailbox_spin(&shared->requests, sequence, &spinning) : mailbox_wait_briefly(&shared->requests, sequence, &spinning, DOZE_NS));
  return Napi::Number::New(info.Env(), arrived ? static_cast<int>(shared->requests.size) : IDLE);
}

int AwaitRequest() {
  char bytes[256];
  while (!mailbox_has(&shared->requests, sequence)) {
    mailbox_sleep(&shared->requests, sequence, HOST_SOCKET, -1);
    if (mailbox_listen(HOST_SOCKET, bytes, sizeof bytes) < 0) return CLIENT_GONE;
  }
  return static_cast<int>(shared->requests.size);
}

Napi::Value Wait(const Napi::CallbackInfo &info) { return Napi::Number::New(info.Env(), AwaitRequest()); }

// The stack is small, since the host's address space may be limited.
bool StartThread(void *(*run)(void *), void *data) {
  constexpr size_t STACK_SIZE = 256 << 10;
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_SIZE);
  const bool started = pthread_create(&thread, &attributes, run, data) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

// It waits for requests in the main thread's place. It is never freed, since its thread never ends.
// std::condition_variable would tie the addon to a libstdc++ as new as the builder's.
struct Waiter {
  Napi::ThreadSafeFunction listener;
  pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  pthread_cond_t asked = PTHREAD_COND_INITIALIZER;
  bool is_asked = false;

  void Ask() {
    pthread_mutex_lock(&mutex);
    is_asked = true;
    pthread_cond_signal(&asked);
    pthread_mutex_unlock(&mutex);
  }

  static void *Run(void *pointer) {
    for (Waiter &self = *static_cast<Waiter *>(pointer);;) {
      pthread_mutex_lock(&self.mutex);
      while (!self.is_asked) pthread_cond_wait(&self.asked, &self.mutex);
      self.is_asked = false;
      pthread_mutex_unlock(&self.mutex);
      self.listener.BlockingCall([outcome = AwaitRequest()](Napi::Env env, Napi::Function listener) { listener.Call({Napi::Number::New(env, outcome)}); });
    }
  }
};

Napi::Value MakeWaiter(const Napi::CallbackInfo &info) {
  Waiter *waiter = new Waiter;
  waiter->listener = Napi::ThreadSafeFunction::New(info.Env(), info[0].As<Napi::Function>(), "request", 0, 1);
  if (!StartThread(Waiter::Run, waiter)) Napi::Error::New(info.Env(), "The host could not start a thread.").ThrowAsJavaScriptException();
  return Napi::Function::New(info.Env(), [waiter](const Napi::CallbackInfo &) { waiter->Ask(); });
}

// A host that is stuck in a call would never see that its client has gone. One that is saving gets time to finish.
void *EndWithClient(void *) {
  constexpr int GRACE_MS = 1000;
  struct pollfd hung_up = {HOST_SOCKET, 0, 0};
  while (poll(&hung_up, 1, -1) <= 0) continue;
  poll(nullptr, 0, GRACE_MS);
  _exit(EXIT_SUCCESS);
}

// Takes the client's Ids and then its other groups.
Napi::Value Become(const Napi::CallbackInfo &info) {
  const Napi::Uint32Array given = info[0].As<Napi::Uint32Array>();
  constexpr size_t FIRST_GROUP = sizeof(Ids) / sizeof(uint32_t);
  if (given.ElementLength() < FIRST_GROUP) return Napi::Boolean::New(info.Env(), false);
  Ids ids;
  memcpy(&ids, given.Data(), sizeof ids);
  const std::vector<gid_t> groups(given.Data() + FIRST_GROUP, given.Data() + given.ElementLength());
  std::vector<gid_t> own(getgroups(0, nullptr));
  own.resize(getgroups(own.size(), own.data()));
  // A client that had only set root aside may have changed anything since. Whoever cannot be root is told so by the rest.
  const bool is_root = geteuid() == 0 || seteuid(0) == 0;
  const bool has_groups = own == groups || (is_root && setgroups(groups.size(), groups.data()) == 0);
  return Napi::Boolean::New(info.Env(), has_groups && system_set_ids(&ids));
}

Napi::Value Attach(const Napi::CallbackInfo &info) {
  const Napi::Env env = info.Env();
  const int segment = info[0].As<Napi::Number>().Int32Value();
  shared = static_cast<SharedMemory *>(segment >= 0 ? system_attach(segment) : system_map(HOST_MEMORY, sizeof(SharedMemory)));
  if (!shared) {
    Napi::Error::New(env, "The host has no shared memory. Only the C library can start it.").ThrowAsJavaScriptException();
    return env.Undefined();
  }
  shared->host_process = getpid();
  StartThread(EndWithClient, nullptr);
  Napi::Object mailbox = Napi::Object::New(env);
  mailbox.Set("requests", Napi::ArrayBuffer::New(env, shared->requests.data, MAILBOX_SIZE));
  mailbox.Set("replies", Napi::ArrayBuffer::New(env, shared->replies.data, MAILBOX_SIZE));
  mailbox.Set("exchange", Napi::Function::New<Exchange>(env));
  mailbox.Set("wait", Napi::Function::New<Wait>(env));
  mailbox.Set("waiter", Napi::Function::New<MakeWaiter>(env));
  mailbox.Set("become", Napi::Function::New<Become>(env));
  return mailbox;
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  exports.Set("attach", Napi::Function::New<Attach>(env));
  return exports;
}

}  // namespace

NODE_API_MODULE(host, Init)
