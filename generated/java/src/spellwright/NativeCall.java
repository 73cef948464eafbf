// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** One call of the library. Generated code puts in its arguments, and ends with the method for its kind of result. */
final class NativeCall {
  private final int operation;
  private final WireWriter request = new WireWriter();

  NativeCall(String operation) {
    this.operation = NativeBridge.numberOf(operation);
  }

  NativeCall(String operation, NativeHandle receiver) {
    this(operation);
    request.putObject(receiver);
  }

  <T> NativeCall put(Wire<T> type, T value) {
    request.put(type, value);
    return this;
  }

  void finish() {
    send();
  }

  <T> T finish(Wire<T> type) {
    return send().result(type);
  }

  /** For a result that is an object, which is the caller's to free. */
  NativeHandle make() {
    return send().made(null);
  }

  /** For a result that is an object of the lender's. */
  NativeHandle borrow(NativeHandle lender) {
    return send().made(lender);
  }

  CompletableFuture<Void> start() {
    return begin(reply -> null);
  }

  <T> CompletableFuture<T> start(Wire<T> type) {
    return begin(reply -> reply.result(type));
  }

  <T> CompletableFuture<T> startMaking(Function<NativeHandle, T> wrap) {
    return begin(reply -> wrap.apply(reply.made(null)));
  }

  private WireReader send() {
    byte[] reply;
    try {
      int count = request.acquireObjects();
      byte[] data = request.data();
      reply = NativeBridge.call(operation, data, request.size(), count, data.length, Deadline.secondsLeft());
    } finally {
      request.releaseObjects();
    }
    return WireReader.ofReply(reply);
  }

  private <T> CompletableFuture<T> begin(Function<WireReader, T> read) {
    CompletableFuture<Void> settled = new CompletableFuture<>();
    long task;
    try {
      int count = request.acquireObjects();
      Runnable completion = () -> settled.complete(null);
      task = NativeBridge.start(operation, request.data(), request.size(), count, Deadline.secondsLeft(), completion);
    } finally {
      request.releaseObjects();
    }
    return new NativeTask(task).resultAfter(settled, read);
  }
}
