// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The C library's functions, which jni.c describes, and its numbers for the operations. */
final class NativeBridge {
  private record Operations(List<String> names, Map<String, Integer> numbers) {}

  private static volatile Operations operations;

  private NativeBridge() {}

  /** Every call begins here, so this loads the library. After a failure the next call tries again. */
  static int numberOf(String operation) {
    Operations known = operations;
    return (known == null ? load() : known).numbers().getOrDefault(operation, 0);
  }

  static String nameOf(int operation) {
    return operations.names().get(operation);
  }

  /** The library is asked for its numbers, so that a program keeps working when it is upgraded. */
  private static synchronized Operations load() {
    if (operations != null) return operations;
    NativeLoader.load();
    Operations listed = new Operations(new ArrayList<>(), new HashMap<>());
    for (String name; (name = operationName(listed.names().size())) != null; ) {
      listed.numbers().put(name, listed.names().size());
      listed.names().add(name);
    }
    operations = listed;
    return listed;
  }

  /** Gives null, or the system's words for why the library cannot be opened. */
  static native byte[] open(byte[] folder);

  private static native String operationName(int number);

  static native String errorCodes(int index);

  static native void delete(long object);

  static native long take(long bundle, int place);

  static native byte[] call(int operation, byte[] data, int size, int count, int capacity, double seconds);

  static native long start(int operation, byte[] data, int size, int count, double seconds, Runnable completion);

  static native byte[] collect(long task);

  static native void cancel(long task);

  static native void deleteTask(long task);

  static native long implement(String name, Object callback, long key);

  static native void answer(long call, byte[] data, int size, int count);
}
