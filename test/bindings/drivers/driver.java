// The scenarios' commands through the Java package: a line of tab-separated words in, a line out.
import java.util.List;
import java.util.Scanner;
import spellwright.*;

class Main {
  static Speller speller;

  static String answer(String command, List<String> args) {
    switch (command) {
      case "open" -> {
        Options options = new Options();
        for (int at = 0; at < args.size(); at += 2) options.set(args.get(at), Setting.of(args.get(at + 1)));
        if (speller != null) speller.close();
        speller = Speller.open(options);
      }
      case "session" -> speller.addToSession(args.get(0));
      case "personal" -> speller.addToPersonal(args.get(0));
      case "replace" -> speller.storeReplacement(args.get(0), args.get(1));
      case "clear" -> speller.clearSession();
      case "save" -> speller.saveAllWordLists();
      case "set" -> speller.config().replace(args.get(0), args.get(1));
      default -> {
        return String.join(",", switch (command) {
          case "check" -> List.of(String.valueOf(speller.check(args.get(0))));
          case "suggest" -> speller.suggest(args.get(0));
          case "complete" -> speller.complete(args.get(0), Long.parseLong(args.get(1)));
          case "session-list" -> speller.sessionWordList();
          default -> speller.personalWordList();
        });
      }
    }
    return "ok";
  }

  public static void main(String[] unused) {
    for (Scanner lines = new Scanner(System.in).useDelimiter("\n"); lines.hasNext(); ) {
      List<String> words = List.of(lines.next().split("\t", -1));
      try {
        System.out.println(answer(words.get(0), words.subList(1, words.size())));
      } catch (SpellwrightException error) {
        System.out.println((error instanceof ConfigException ? "config: " : "other: ") + error.getMessage());
      }
    }
  }
}
