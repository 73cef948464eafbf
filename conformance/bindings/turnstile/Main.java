import java.time.Duration;
import java.util.concurrent.CompletionException;
import turnstile.*;

class Main {
  public static void main(String[] args) {
    Counter counter = new Counter();
    counter.add(1);
    Duration brief = Duration.ofMillis(200);
    Duration ample = Duration.ofSeconds(Long.MAX_VALUE);
    try {
      Deadline.within(brief, () -> Deadline.within(ample, () -> counter.addAndHold(100, "gate")));
    } catch (DeadlineExceededException late) {
      System.out.println("a change is late");
    }
    try {
      Deadline.within(brief, counter::never).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof DeadlineExceededException) System.out.println("an async call is late");
    }
    System.out.println(Deadline.within(ample, counter::count));
  }
}
