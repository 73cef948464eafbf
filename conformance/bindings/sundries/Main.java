import static sundries.Sundries.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import sundries.*;

class Main {
  static void same(Object got, Object wanted) {
    assert got.equals(wanted) : got + " is not " + wanted;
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

  public static void main(String[] args) {
    same(List.of(MOTTO, LEAST, HALF / 4, READY, Pace.SLOW.toString()), List.of("a \"b\" ??/ é", Long.MIN_VALUE, 0.5, true, "Très lent"));
    same(Stream.generate(() -> meet(200)).limit(200).toList().stream().mapToInt(CompletableFuture::join).sum(), 200);
    // A later stage may wait for another call.
    same(meet(1).thenApply(one -> one + meet(1).join()).join(), 2);

    CompletableFuture<Void> hung = hang();
    same(hanging(), 1);
    hung.cancel(false);
    same(hanging(), 0);
    CompletableFuture<Void> timed = hang().orTimeout(10, TimeUnit.MILLISECONDS);
    assert thrown(CompletionException.class, timed::join).getCause() instanceof TimeoutException;
    while (hanging() > 0) Thread.onSpinWait();

    Tally tally = openTally(1).join();
    tally.add(2).join();
    tally.setTags(List.of("a"));
    same(List.of(((Parcel.Tally) repack(new Parcel.Tally(tally))).value().toString(), tally.getTotal(), tally.getTags()), List.of("tally 3", 3, List.of("a")));

    try (Stream<Integer> numbers = count(1_000_000_000).stream()) {
      same(numbers.limit(2).toList(), List.of(1, 2));
    }
    same(counted(), "3 closed");
    List<Integer> seen = new ArrayList<>();
    AsyncItems<Integer> later = countLater(5);
    seen.addAll(later.nextBatch().join());
    FloodedException flood = thrown(FloodedException.class, () -> later.forEach(seen::add));
    same(seen, List.of(1, 2, 3, 4, 5));
    same(List.of(flood.getCount(), flood.getShare(), flood.getFull(), flood.getPath(), flood.getCode_(), flood.getCode()), List.of(5, 0.5, true, "p", -7, "flooded"));
    same(List.of(later.nextBatch().join(), later.iterator().hasNext()), List.of(List.of(), false));

    Term term = new Term.Sum(new Pair(new Term.Number(4), new Term.Kind(List.of(Pace.SLOW))));
    same(List.of(negate(term), evaluate(negate(term))), List.of(new Term.Negative(term), -4L));
    same(toggle(new Light.On()), new Light.Off());
    thrown(NullPointerException.class, () -> negate(null));
    same(repack(new Parcel.Note("[1, null]")), new Parcel.Note("[1,null]"));
    thrown(InvalidCallException.class, () -> repack(new Parcel.Note("NaN")));
    same(fill(Order.builder("t").ratio(0).build()), new Order(0, "t", "\"é\"", -1L, new Extras(Pace.FAST, List.of()), Map.of()));
    same(oddity(), new Oddity("odd"));

    // This stack is too small for such values, however the JVM has compiled the code.
    CompletableFuture.runAsync(Main::nestDeeply, job -> new Thread(null, job, "small", 400 << 10).start()).join();
    System.out.println("done");
  }

  static void nestDeeply() {
    Link link = null;
    for (int count = 0; count < 1000; count++) link = new Link(link);
    same(depth(link), 1000);
    Link deeper = new Link(link);
    thrown(IllegalArgumentException.class, () -> depth(deeper));
    Term term = Stream.<Term>iterate(new Term.Number(4), Term.Negative::new).skip(500).findFirst().orElseThrow();
    same(evaluate(negate(term)), -4L);
  }
}
