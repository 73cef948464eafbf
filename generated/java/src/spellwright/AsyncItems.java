// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Items that take time. A loop waits for each, and {@link #nextBatch} does not.
 *
 * @param <T> the type of an item
 */
public final class AsyncItems<T> extends Items<T> {
  AsyncItems(NativeHandle handle, String operation, Wire<T> items) {
    super(handle, operation, items);
  }

  /**
   * Asks for the next items. Cancelling that ends the iteration.
   *
   * @return at least one item, or none at the end
   */
  public CompletableFuture<List<T>> nextBatch() {
    if (waiting.isEmpty() && !isOver) {
      CompletableFuture<List<T>> next = new NativeCall(operation, handle).start(batches);
      next.whenComplete((batch, failure) -> note(batch));
      return next;
    }
    List<T> batch = new ArrayList<>(waiting);
    waiting.clear();
    return CompletableFuture.completedFuture(batch);
  }
}
