// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.time.Duration;
import java.util.function.Supplier;

/** Limits the time of the calls that a thread makes. A late call fails, and leaves its objects as they were. */
public final class Deadline {
  /** In seconds, on the clock of {@code now}. */
  private static final ThreadLocal<Double> DUE = new ThreadLocal<>();

  private Deadline() {}

  /**
   * Does some work whose calls must all have ended in time. Of nested deadlines, the earliest counts.
   *
   * @param <T> the type of the result
   * @param limit the time from now
   * @param work what makes the calls
   * @return its result
   */
  public static <T> T within(Duration limit, Supplier<T> work) {
    Double outer = DUE.get();
    double due = now() + limit.getSeconds() + limit.getNano() / 1e9;
    DUE.set(outer == null ? due : Math.min(outer, due));
    try {
      return work.get();
    } finally {
      DUE.set(outer);
    }
  }

  /**
   * Does the same for work with no result.
   *
   * @param limit the time from now
   * @param work what makes the calls
   */
  public static void within(Duration limit, Runnable work) {
    within(limit, () -> {
      work.run();
      return null;
    });
  }

  static double secondsLeft() {
    Double due = DUE.get();
    return due == null ? Double.POSITIVE_INFINITY : due - now();
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }
}
