import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import relay.*;

class Main {
  static final RuntimeException MINE = new ArithmeticException("mine");

  record Ear(Hub hub) implements Listener {
    public String name() {
      return "ear";
    }

    public Optional<Token> trade(List<Token> tokens) {
      return Optional.of(tokens.get(1));
    }

    public String hear(String text) {
      switch (text) {
        case "refuse" -> throw new RefusedException("Refused: no.", Map.of("why", "no"));
        case "throw" -> throw MINE;
        case "break" -> throw new StackOverflowError();
        case "close" -> hub.close();
        case "null" -> {
          return null;
        }
        default -> hub.note("(" + hub.log() + ")");
      }
      return "heard-" + text;
    }
  }

  static <T extends Throwable> T thrown(Class<T> kind, Runnable work) {
    try {
      work.run();
    } catch (Throwable error) {
      if (kind.isInstance(error)) return kind.cast(error);
      throw error;
    }
    throw new AssertionError("It did not fail.");
  }

  static void collectUntil(BooleanSupplier isDone) throws InterruptedException {
    for (; !isDone.getAsBoolean(); Thread.sleep(10)) System.gc();
  }

  public static void main(String[] args) throws InterruptedException {
    Hub hub = new Hub();
    Ear ear = new Ear(hub);
    hub.watch(ear);
    hub.send("a");
    System.out.println(hub.log());
    RefusedException refusal = thrown(RefusedException.class, () -> hub.send("refuse"));
    System.out.println(refusal.getWhy().equals("no") + " " + refusal.getMessage());
    System.out.println(thrown(ArithmeticException.class, () -> hub.send("throw")) == MINE);
    thrown(StackOverflowError.class, () -> hub.send("break"));
    thrown(NullPointerException.class, () -> hub.send("null"));

    // These are made before any other, so that the collector's work on the others is not counted.
    Token token = new Token("t");
    Token again = Relay.same(token);
    long before = Relay.disposed();
    token.close();
    String closing = again.label() + " " + (Relay.disposed() - before) + "\n";
    again.close();
    again.close();
    closing += Relay.disposed() - before;

    System.out.println(Relay.describe(ear));
    Listener parrot = Relay.parrot();
    System.out.println(parrot.hear("ab") + " " + Relay.describe(parrot));
    // An equal record is another object.
    assert !hub.unwatch(new Ear(hub));
    System.out.println(hub.unwatch(ear) + " " + hub.unwatch(ear));
    hub.mint(List.of("p", "q")).get("q").mark("!");
    System.out.println(hub.labels());
    RefusedException tooLong = thrown(RefusedException.class, () -> Relay.parse("1".repeat(20)));
    System.out.println(Relay.parse("-9223372036854775808") + " " + (tooLong instanceof TooLongException));
    thrown(EngineBugException.class, Relay::crash);
    RelayException bug = thrown(RelayException.class, Relay::overflow);
    System.out.println(bug.getCode() + " " + bug.getMessage().contains("4294967301"));
    System.out.println(closing);
    thrown(IllegalStateException.class, again::label);
    thrown(NullPointerException.class, () -> hub.watch(null));
    assert new Token("\ud83d é").label().equals("\ufffd é");

    // The collector frees what was not closed, and the library lets go of a callback with the object that had it.
    long freed = Relay.disposed();
    for (int count = 0; count < 100; count++) new Token("lost");
    collectUntil(() -> Relay.disposed() >= freed + 100);
    Hub closed = new Hub();
    ear = new Ear(closed);
    closed.watch(ear);
    WeakReference<Ear> kept = new WeakReference<>(ear);
    ear = null;
    closed.send("close");
    thrown(IllegalStateException.class, closed::log);
    collectUntil(() -> kept.get() == null);

    // An object may be closed while other threads use it.
    CountDownLatch ended = new CountDownLatch(4);
    Stream.generate(() -> new Thread(() -> {
      thrown(IllegalStateException.class, () -> {
        for (int round = 0; ; round++) {
          hub.note(hub.log().substring(0, 0));
          if (round == 200) hub.close();
        }
      });
      ended.countDown();
    })).limit(4).forEach(Thread::start);
    ended.await();
  }
}
