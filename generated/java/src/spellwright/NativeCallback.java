// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;

/** An object of the caller's, passed for one of the library's interfaces. jni.c calls {@code invoke} and {@code run}. */
final class NativeCallback<T> implements NativeArgument, Runnable {
  /** Reads the arguments of the named method, calls it, and writes its result. */
  interface Dispatch<T> {
    void answer(T target, String method, WireReader in, WireWriter out);
  }

  /** An object has one key for as long as the library has it, so that it is one object to the engine. */
  private static final class Identity {
    final long key = ++lastKey;
    int holders;
  }

  private static final Map<Object, Identity> IDENTITIES = new IdentityHashMap<>();
  private static long lastKey;

  private final String name;
  private final T target;
  private final Dispatch<T> dispatch;
  private long pointer;

  NativeCallback(String name, T target, Dispatch<T> dispatch) {
    if (target == null) throw new NullPointerException("null was passed for a " + name + ".");
    this.name = name;
    this.target = target;
    this.dispatch = dispatch;
  }

  /** Whether the object has a method of its own in the place of the interface's default. */
  static boolean overrides(Object target, Class<?> declaring, String name) {
    Method usual = Arrays.stream(declaring.getMethods()).filter(each -> each.getName().equals(name)).findAny().orElseThrow();
    try {
      return target.getClass().getMethod(name, usual.getParameterTypes()).getDeclaringClass() != declaring;
    } catch (NoSuchMethodException missing) {
      return false;
    }
  }

  @Override
  public long acquire() {
    Identity identity;
    synchronized (IDENTITIES) {
      identity = IDENTITIES.computeIfAbsent(target, absent -> new Identity());
      identity.holders++;
    }
    pointer = NativeBridge.implement(name, this, identity.key);
    if (pointer == 0) throw WireKinds.hostFailure("A " + name + " could not be passed, since the host cannot be reached.");
    return pointer;
  }

  @Override
  public void release() {
    NativeBridge.delete(pointer);
  }

  /** The library has let go of it. */
  @Override
  public void run() {
    synchronized (IDENTITIES) {
      if (--IDENTITIES.get(target).holders == 0) IDENTITIES.remove(target);
    }
  }

  void invoke(int operation, byte[] arguments, long bundle, long call) {
    try {
      WireWriter reply = new WireWriter().put(Wire.BOOL, false);
      dispatch.answer(target, NativeBridge.nameOf(operation), new WireReader(arguments, 0, arguments.length, bundle), reply);
      answer(call, reply);
    } catch (Throwable failure) {
      answer(call, WireFailure.write(new WireWriter().put(Wire.BOOL, true), failure));
    }
  }

  private static void answer(long call, WireWriter reply) {
    try {
      int count = reply.acquireObjects();
      NativeBridge.answer(call, reply.data(), reply.size(), count);
    } finally {
      reply.releaseObjects();
    }
  }
}
