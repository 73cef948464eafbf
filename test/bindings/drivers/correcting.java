// The commands of correcting-scenarios.ts through the Java package: a line of tab-separated words in, a line out.
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spellwright.*;

class Main {
  static final Speller SPELLER = Speller.open(new Options().lang("en").useOtherDicts(false));
  static final Linter LINTER = new Linter(SPELLER);

  static class Angles implements FilterDefinition, CustomFilter {
    public String name() {
      return "angles";
    }

    public String description() {
      return "hides tags";
    }

    public CustomFilter create(FilterOptions options) {
      return this;
    }

    public void process(FilterText text) {
      Pattern.compile("<.*?>").matcher(text.value()).results().forEach(tag -> text.blank(tag.start(), tag.end()));
    }
  }

  static <T> String each(List<T> items, Function<T, String> show) {
    return items.stream().map(show).collect(Collectors.joining(","));
  }

  static String at(String text, int offset, int length) {
    return text.substring(offset, offset + length);
  }

  static String cut(String text, List<Misspelling> found) {
    return each(found, one -> at(text, one.offset(), one.length()));
  }

  static String corrected(List<String> texts, List<CorrectedText> results) {
    return IntStream.range(0, results.size())
        .mapToObj(index -> results.get(index).text() + "|"
            + each(results.get(index).corrections(), one -> at(texts.get(index), one.offset(), one.length())))
        .collect(Collectors.joining(";"));
  }

  static String rated(String text, double probability) {
    return text + (probability > 0.7 ? ", sure" : ", unsure");
  }

  static Review reviewOf(String text) {
    DocumentCursor cursor = new DocumentCursor(SPELLER);
    cursor.setText(text);
    return new Review(LINTER, cursor);
  }

  static String answer(String command, List<String> args) {
    String text = args.isEmpty() ? "" : args.get(0);
    String path = args.size() > 1 && !args.get(1).isEmpty() ? args.get(1) : null;
    return switch (command) {
      case "check" -> each(LINTER.check(text, path), one -> at(text, one.offset(), one.length()));
      case "correct" -> corrected(args, List.of(LINTER.correct(text, path)));
      case "many" -> corrected(args, LINTER.correctMany(args));
      case "later" -> corrected(args, LINTER.correctLater(args).join());
      case "query" -> {
        CorrectedQuery query = LINTER.correctQuery(text);
        yield rated(query.text(), query.confidence());
      }
      case "scored" -> {
        ScoredSuggestion first = SPELLER.suggestScored(text, args.get(1), args.get(2)).get(0);
        yield rated(first.word(), first.probability());
      }
      case "terms" -> {
        SPELLER.addTerms(args);
        yield "ok";
      }
      case "stream" -> {
        StreamChecker stream = new StreamChecker(SPELLER);
        List<Misspelling> found = new ArrayList<>();
        for (String chunk : args) found.addAll(stream.write(chunk));
        found.addAll(stream.end());
        yield cut(String.join("", args), found);
      }
      case "train" -> {
        ModelTrainer trainer = new ModelTrainer();
        trainer.add(text);
        yield String.valueOf((long) trainer.wordCount());
      }
      case "project" -> {
        ProjectVocabulary vocabulary = new ProjectVocabulary();
        for (String other : args.subList(1, args.size())) vocabulary.add(reviewOf(other).census());
        Review review = reviewOf(text);
        ProjectTerms terms = vocabulary.terms();
        yield each(review.findings(terms), finding -> review.fix(finding, terms)
            .map(fix -> at(text, fix.offset(), fix.length()) + ">" + fix.word())
            .orElse(at(text, finding.offset(), finding.length()) + ">"));
      }
      default -> {
        Spellwright.registerFilter(new Angles());
        yield cut(text, Speller.open(new Options().lang("en").addFilter("angles")).checkText(text));
      }
    };
  }

  public static void main(String[] unused) {
    for (Scanner lines = new Scanner(System.in).useDelimiter("\n"); lines.hasNext(); ) {
      List<String> words = List.of(lines.next().split("\t", -1));
      System.out.println(answer(words.get(0), words.subList(1, words.size())));
    }
  }
}
