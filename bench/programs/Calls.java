import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.Suggester;
import org.apache.lucene.store.ByteBuffersDirectory;
import spellwright.Linter;
import spellwright.Options;
import spellwright.Speller;

/** WORDS TYPOS [DICTIONARY]: prints the seconds of each kind of call, a line each. With a dictionary they are Lucene's. */
class Calls {
  static int sink;

  /** The best of several passes, of which the first ones warm the JVM up. */
  static void time(List<String> inputs, int passes, ToIntFunction<String> call) {
    long best = Long.MAX_VALUE;
    for (int pass = 0; pass < passes; pass++) {
      long start = System.nanoTime();
      for (String input : inputs) sink += call.applyAsInt(input);
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(best / 1e9 / inputs.size());
  }

  /** Also prints the share of the typos whose first suggestion is wrong. */
  static void suggest(List<String[]> typos, Function<String, List<String>> suggestions) {
    long right = typos.stream().filter(typo -> suggestions.apply(typo[0]).indexOf(typo[1]) == 0).count();
    System.out.println(1 - (double) right / typos.size());
    time(typos.stream().map(typo -> typo[0]).toList(), 3, typo -> suggestions.apply(typo).size());
  }

  public static void main(String[] args) throws Exception {
    List<String> words = Files.readAllLines(Path.of(args[0]));
    List<String[]> typos = Files.readAllLines(Path.of(args[1])).stream().map(line -> line.split("\t")).toList();
    if (args.length > 2) {
      var dictionary = new Dictionary(new ByteBuffersDirectory(), "sorted",
          Files.newInputStream(Path.of(args[2] + ".aff")), Files.newInputStream(Path.of(args[2] + ".dic")));
      Hunspell hunspell = new Hunspell(dictionary);
      time(words, 8, word -> hunspell.spell(word) ? 1 : 0);
      // Its fastest way, which costs memory.
      Suggester suggester = new Suggester(dictionary).withSuggestibleEntryCache();
      suggest(typos, typo -> suggester.suggestNoTimeout(typo, () -> {}));
      return;
    }
    try (Speller speller = Speller.open(new Options().lang("en_US")); Linter linter = new Linter(speller)) {
      time(words, 8, word -> speller.check(word) ? 1 : 0);
      suggest(typos, speller::suggest);
      List<String> some = words.subList(0, 20_000);
      time(some, 12, word -> speller.dictionaryEncoding().length());
      time(some, 12, word -> linter.correct(word).text().length());
      time(some.subList(0, 2_000), 12, word -> linter.correctLater(List.of(word)).join().size());
      time(List.of(String.join(" ", words)), 12, text -> speller.checkText(text).size());
    }
  }
}
