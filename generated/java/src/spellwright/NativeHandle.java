// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;

/** One of the library's objects. It is freed once it is closed or unreachable, and no call is using it. */
final class NativeHandle implements NativeArgument {
  private static final Cleaner CLEANER = Cleaner.create();

  /** Its value is twice the number of calls that are using the object, plus one while that is open. */
  @SuppressWarnings("serial")
  private static final class Users extends AtomicInteger {
    private static final int OPEN = 1;
    private static final int CALL = 2;

    /** The pointer to delete, or 0 if the object is only lent. */
    private final long owned;

    Users(long owned) {
      super(OPEN);
      this.owned = owned;
    }

    void enter() {
      int state;
      do {
        state = get();
        if ((state & OPEN) == 0) throw new IllegalStateException("The object has been closed.");
      } while (!compareAndSet(state, state + CALL));
    }

    void leave(int share) {
      if (addAndGet(-share) == 0 && owned != 0) NativeBridge.delete(owned);
    }
  }

  private final long pointer;
  private final NativeHandle lender;
  private final Users users;
  private final Cleaner.Cleanable closing;

  /** With a lender, the object is that one's, and lasts as long as that does. */
  NativeHandle(long pointer, NativeHandle lender) {
    Users counted = new Users(lender == null ? pointer : 0);
    this.pointer = pointer;
    this.lender = lender;
    users = counted;
    closing = CLEANER.register(this, () -> counted.leave(Users.OPEN));
  }

  @Override
  public long acquire() {
    users.enter();
    try {
      if (lender != null) lender.acquire();
      return pointer;
    } catch (IllegalStateException closed) {
      users.leave(Users.CALL);
      throw closed;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  @Override
  public void release() {
    users.leave(Users.CALL);
    if (lender != null) lender.release();
  }

  void close() {
    closing.clean();
  }
}
