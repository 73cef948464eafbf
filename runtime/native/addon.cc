// The host's end of the shared memory. host/serve.ts describes what it exports.
#include <napi.h>

#include "mailbox.h"

namespace {

constexpr int IDLE = -1;
constexpr int CLIENT_GONE = -2;

SharedMemory *shared;
bool may_spin;
// The number of the request that is awaited, or is being answered.
uint32_t sequence = 1;

Napi::Value Exchange(const Napi::CallbackInfo &info) {
  mailbox_post(&shared->replies, sequence++, info[0].As<Napi::Number>().Uint32Value(), HOST_SOCKET);
  const bool arrived = may_spin && mailbox_spin(&shared->requests, sequence);
  return Napi::Number::New(info.Env(), arrived ? static_cast<int>(shared->requests.size) : IDLE);
}

Napi::Value Wait(const Napi::CallbackInfo &info) {
  const bool arrived = mailbox_sleep(&shared->requests, sequence, HOST_SOCKET, -1, nullptr);
  return Napi::Number::New(info.Env(), arrived ? static_cast<int>(shared->requests.size) : CLIENT_GONE);
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  void *memory = mmap(nullptr, sizeof(SharedMemory), PROT_READ | PROT_WRITE, MAP_SHARED, HOST_MEMORY, 0);
  if (memory == MAP_FAILED) {
    Napi::Error::New(env, "The host has no shared memory. Only the C library can start it.").ThrowAsJavaScriptException();
    return exports;
  }
  shared = static_cast<SharedMemory *>(memory);
  may_spin = mailbox_may_spin();
  exports.Set("requests", Napi::ArrayBuffer::New(env, shared->requests.data, MESSAGE_LIMIT));
  exports.Set("replies", Napi::ArrayBuffer::New(env, shared->replies.data, MESSAGE_LIMIT));
  exports.Set("exchange", Napi::Function::New<Exchange>(env));
  exports.Set("wait", Napi::Function::New<Wait>(env));
  return exports;
}

}  // namespace

NODE_API_MODULE(host, Init)
