import java.util.StringJoiner;
import spellwright.*;

class Main {
  static void print(Object... parts) {
    StringJoiner line = new StringJoiner(" ");
    for (Object part : parts) line.add(part instanceof Boolean flag ? (flag ? "1" : "0") : part.toString());
    System.out.println(line);
  }

  static String failureOf(Runnable work) {
    try {
      work.run();
      return "none";
    } catch (StatsEmptyException error) {
      return error.getMessage();
    }
  }

  public static void main(String[] args) {
    Speller speller = Speller.open(new Options().lang("en").statsWindow(3));
    try (Stats stats = new Stats(speller, new StatsOptions(1, "notes"))) {
      stats.watch(System.out::println);
      stats.feed("a wrod a".getBytes());
      Report report = stats.report();
      print(report.title(), report.worst() == null, report.counts().get("a"), report.scores().get(0),
          report.grade() == Grade.BAD, report.total(), report.digest().length);
      print(stats.dump().length, stats.lengths().get(1), stats.top().get(0), stats.maybe(1).get(), stats.maybe(null).isEmpty());
      print(stats.spellers().get(1).suggest("wrld").get(0), stats.find().get().suggest("wrld").get(0));
      print(Spellwright.parseSize("12"), failureOf(() -> Spellwright.parseSize("")), failureOf(() -> stats.feed(new byte[0])));
    }
  }
}
