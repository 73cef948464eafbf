// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Items that the engine makes as they are asked for. They can be gone through once, by one thread at a time, and a failure
 * comes after the items before it. Close this to stop the engine early.
 *
 * @param <T> the type of an item
 */
public sealed class Items<T> implements Iterable<T>, AutoCloseable permits AsyncItems {
  final NativeHandle handle;
  final String operation;
  final Wire<List<T>> batches;
  /** Fetched, and not yet given out. An item may be null. */
  final Queue<T> waiting = new LinkedList<>();
  volatile boolean isOver;

  Items(NativeHandle handle, String operation, Wire<T> items) {
    this.handle = handle;
    this.operation = operation;
    batches = Wire.list(items);
  }

  /** The empty batch is the end, and so is a failure, which has none. */
  final void note(List<T> batch) {
    if (batch == null || batch.isEmpty()) {
      isOver = true;
      close();
    }
  }

  private void fetch() {
    List<T> batch = null;
    try {
      batch = new NativeCall(operation, handle).finish(batches);
      waiting.addAll(batch);
    } finally {
      note(batch);
    }
  }

  @Override
  public final Iterator<T> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        if (waiting.isEmpty() && !isOver) fetch();
        return !waiting.isEmpty();
      }

      @Override
      public T next() {
        if (!hasNext()) throw new NoSuchElementException();
        return waiting.remove();
      }
    };
  }

  /** {@return the items as a stream, the closing of which closes this} */
  public final Stream<T> stream() {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false).onClose(this::close);
  }

  /** Stops the engine's work. The last item does that too. */
  @Override
  public final void close() {
    handle.close();
  }
}
