import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import spellwright.*;

class Main {
  static final Speller SPELLER = open();

  static Speller open() {
    return Speller.open(new Options().lang("en"));
  }

  static String coined(int number) {
    return "zq" + Integer.toString(number, 10).chars().mapToObj(digit -> Character.toString(digit - '0' + 'a')).reduce("", String::concat);
  }

  static String procFile(Object process, String name) {
    try {
      return new String(Files.readAllBytes(Path.of("/proc", process.toString(), name)));
    } catch (IOException gone) {
      return "";
    }
  }

  static String status(Object process, String key) {
    return procFile(process, "status").replaceAll("(?s).*\n" + key + ":\\s*(\\w+).*", "$1");
  }

  static List<ProcessHandle> hosts() {
    return ProcessHandle.allProcesses()
        .filter(each -> procFile(each.pid(), "cmdline").contains("host.cjs") && procFile(each.pid(), "environ").contains(System.getenv("PATH")))
        .toList();
  }

  static void inThreads(int count, IntConsumer work) throws Exception {
    var pool = Executors.newFixedThreadPool(count);
    List<Callable<Object>> jobs = IntStream.range(0, count).mapToObj(index -> Executors.callable(() -> work.accept(index))).toList();
    try {
      for (Future<Object> job : pool.invokeAll(jobs)) job.get();
    } finally {
      pool.shutdown();
    }
  }

  static void threads() throws Exception {
    inThreads(16, index -> {
      try (Speller own = open()) {
        own.addToSession(coined(index));
        for (int round = 0; round < 20; round++) {
          assert own.suggest("wrld").get(0).equals("world") && own.check(coined(index)) && !own.check(coined(index + 1));
          String word = coined(1000 + 100 * index + round);
          // Enough of these to fetch the table of right words, which the change must then drop.
          for (int time = 0; time < 600; time++) assert SPELLER.check("word") && !SPELLER.check(word);
          SPELLER.addToSession(word);
          assert SPELLER.check(word);
        }
      }
    });
  }

  static void closing() throws Exception {
    String text = "😀 One wrod. ".repeat(100_000);
    for (int finished = 0; finished < 3; ) {
      Speller speller = open();
      Config lent = speller.config();
      CompletableFuture<List<Misspelling>> call = CompletableFuture.supplyAsync(() -> speller.checkText(text));
      Thread.sleep(50);
      boolean wasUnderWay = !call.isDone();
      speller.close();
      List<Misspelling> found = call.handle((result, failure) -> {
        assert failure == null || failure.getCause() instanceof IllegalStateException;
        return result;
      }).join();
      assert found == null || found.size() == 100_000 && text.startsWith("wrod. ", found.get(99_999).offset());
      if (found != null && wasUnderWay) finished++;
      try {
        lent.retrieve("lang");
        throw new AssertionError("What a closed object lent can be used.");
      } catch (IllegalStateException closed) {
        assert closed.getMessage().contains("closed");
      }
    }
  }

  static void killed() throws Exception {
    SPELLER.addToSession("frobnicate");
    Linter linter = new Linter(SPELLER);
    for (int round = 0; round < 5; round++) {
      CompletableFuture<List<CorrectedText>> call = linter.correctLater(List.of("We recieve it. ".repeat(20_000)));
      assert hosts().stream().filter(ProcessHandle::destroyForcibly).count() > 0;
      call.handle((result, failure) -> {
        assert failure == null || failure instanceof EngineUnavailableException : failure;
        return result;
      }).join();
      inThreads(4, index -> {
        assert SPELLER.suggest("frobnicat").contains("frobnicate") && linter.correct("We recieve it.").text().equals("We receive it.");
      });
    }
  }

  record Idle() implements ProjectTerms {
    public long filesWith(String term) {
      return 0;
    }

    public boolean isName(String term) {
      return false;
    }
  }

  /** In kB: ours, and the hosts'. */
  static long[] memoryAfter(int calls, Linter linter, Review review) throws InterruptedException {
    for (int call = 0; call < calls; call += 100) {
      for (int time = 0; time < 45; time++) assert SPELLER.check("word") != SPELLER.check("é" + coined(time));
      try (StringList closed = new StringList()) {
        closed.add("é");
      }
      new StringMap().replace("left to", "the collector");
      assert SPELLER.complete("wor", 3).size() == 3 && review.findings(new Idle()).size() == 1;
      try {
        SPELLER.config().retrieve("langg");
      } catch (UnknownKeyException expected) {
        if (call % 1000 == 0) linter.correctLater(List.of("Fine.")).join();
      }
      if (call % 50_000 == 0) System.gc();
    }
    System.gc();
    Thread.sleep(200);
    long hosts = hosts().stream().mapToLong(each -> Long.parseLong(status(each.pid(), "RssAnon"))).max().orElseThrow();
    return new long[] {Long.parseLong(status("self", "RssAnon")), hosts};
  }

  static void leak() throws InterruptedException {
    Linter linter = new Linter(SPELLER);
    DocumentCursor cursor = new DocumentCursor(SPELLER);
    cursor.setText("One wrod.");
    Review review = new Review(linter, cursor);
    long[] before = memoryAfter(300_000, linter, review);
    long[] after = memoryAfter(1_000_000, linter, review);
    // A heap swells until its collector runs, and only a leak never comes down again.
    for (int round = 0; after[0] - before[0] > 8_000 || after[1] - before[1] > 8_000; round++) {
      assert round < 20 : List.of(before[0], after[0], before[1], after[1]);
      after = memoryAfter(200_000, linter, review);
    }
  }

  static int lengthOf(String text) {
    return text.length();
  }

  static void signals() throws Exception {
    String blocked = status("thread-self", "SigBlk");
    Linter linter = new Linter(SPELLER);
    AtomicBoolean isOver = new AtomicBoolean();
    CompletableFuture<Integer> noise = CompletableFuture.supplyAsync(() -> {
      int children = 0;
      for (; !isOver.get() || children == 0; children++) {
        try {
          // The JVM finds a null by the fault that it causes.
          for (int time = 0; ; time++) lengthOf(time < 20_000 ? "" : null);
        } catch (NullPointerException expected) {
          System.gc();
        }
        try {
          assert new ProcessBuilder("sh", "-c", "kill -s WINCH $PPID; exit 7").start().waitFor() == 7;
        } catch (IOException | InterruptedException failure) {
          throw new AssertionError(failure);
        }
      }
      return children;
    });
    for (int round = 0; round < 200; round++) {
      // An interrupt is for Java's own waits, and stays set.
      Thread.currentThread().interrupt();
      assert SPELLER.suggest("wrld").get(0).equals("world") && Thread.interrupted();
      String later = linter.correctLater(List.of("We recieve it.")).thenApply(texts -> texts.get(0).text() + status("thread-self", "SigBlk")).join();
      assert later.equals("We receive it." + blocked) : later;
    }
    isOver.set(true);
    noise.join();
  }

  static void endless() {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(SPELLER.suggest("wrld").get(0))));
    Linter linter = new Linter(SPELLER);
    for (System.out.println("ready"); ; linter.correctLater(List.of("Fine."))) SPELLER.checkText("One wrod. ".repeat(1000));
  }

  static void ending() throws Exception {
    List<ProcessHandle> own = hosts();
    ProcessHandle.Info self = ProcessHandle.current().info();
    List<String> command = new ArrayList<>(List.of(procFile("self", "cmdline").replace("\0ending\0", "\0endless").split("\0")));
    command.set(0, self.command().orElseThrow());
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    assert child.inputReader().readLine().equals("ready") && !own.containsAll(hosts());
    child.toHandle().destroy();
    assert child.inputReader().lines().toList().equals(List.of("world")) && child.waitFor() == 143;
    while (!own.containsAll(hosts())) Thread.sleep(20);
  }

  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "threads" -> threads();
      case "closing" -> closing();
      case "killed" -> killed();
      case "leak" -> leak();
      case "signals" -> signals();
      case "endless" -> endless();
      default -> ending();
    }
    System.out.println("done");
  }
}
