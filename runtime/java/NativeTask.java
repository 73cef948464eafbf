package libraryname;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** An asynchronous call that is under way. It holds no thread while it waits. */
final class NativeTask {
  /**
   * The library tells of all calls from one thread, so results are taken elsewhere. The caller's later stages run there
   * too, and may wait for each other, which rules out a pool of a fixed size.
   */
  private static final Executor COLLECTORS =
      new ThreadPoolExecutor(0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), NativeTask::daemon);

  private long task;

  NativeTask(long task) {
    this.task = task;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(null, work, "librarysymbol-results", 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(NativeTask.class.getClassLoader());
    return thread;
  }

  /** Whoever ends the future early, by cancelling it or with a timeout, cancels the call. */
  <T> CompletableFuture<T> resultAfter(CompletableFuture<Void> settled, Function<WireReader, T> read) {
    CompletableFuture<T> result = new CompletableFuture<>();
    result.whenComplete((value, failure) -> cancel());
    settled.thenRunAsync(() -> deliver(result, read), COLLECTORS);
    return result;
  }

  private <T> void deliver(CompletableFuture<T> result, Function<WireReader, T> read) {
    try {
      byte[] reply;
      try {
        if (result.isDone()) return;
        reply = NativeBridge.collect(task);
      } finally {
        delete();
      }
      result.complete(read.apply(WireReader.ofReply(reply)));
    } catch (Throwable failure) {
      result.completeExceptionally(failure);
    }
  }

  private synchronized void cancel() {
    if (task != 0) NativeBridge.cancel(task);
  }

  private synchronized void delete() {
    NativeBridge.deleteTask(task);
    task = 0;
  }
}
