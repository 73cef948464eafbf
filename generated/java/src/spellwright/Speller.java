// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.Optional;

/**
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */
public final class Speller implements AutoCloseable {
  final NativeHandle handle;

  Speller(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * Opens a speller. The options go over the user's configuration files.
   *
   * @return The speller.
   */
  public static Speller open() {
    return open(new Options());
  }

  /**
   * Opens a speller. The options go over the user's configuration files.
   *
   * @param options The options.
   * @return The speller.
   */
  public static Speller open(Options options) {
    return new Speller(new NativeCall("speller.open(options) speller").put(Options.WIRE, options).make());
  }

  /**
   * Opens a speller with a copy of {@code config}, over the user's configuration files.
   *
   * @param config The config.
   * @return The speller.
   */
  public static Speller fromConfig(Config config) {
    return new Speller(new NativeCall("speller.from config(config) speller")
        .put(WireTypes.CONFIG, config)
        .make());
  }

  /**
   * Opens a speller on a dictionary that is in memory, as in a browser.
   *
   * @param dictionary A Hunspell {@code .dic}, a compiled dictionary or a plain word list.
   * @return The speller.
   */
  public static Speller fromBytes(byte[] dictionary) {
    return fromBytes(dictionary, null, new Options());
  }

  /**
   * Opens a speller on a dictionary that is in memory, as in a browser.
   *
   * @param dictionary A Hunspell {@code .dic}, a compiled dictionary or a plain word list.
   * @param affix The {@code .aff} of a Hunspell dictionary. It may be null.
   * @return The speller.
   */
  public static Speller fromBytes(byte[] dictionary, byte[] affix) {
    return fromBytes(dictionary, affix, new Options());
  }

  /**
   * Opens a speller on a dictionary that is in memory, as in a browser.
   *
   * @param dictionary A Hunspell {@code .dic}, a compiled dictionary or a plain word list.
   * @param affix The {@code .aff} of a Hunspell dictionary. It may be null.
   * @param options The options.
   * @return The speller.
   */
  public static Speller fromBytes(byte[] dictionary, byte[] affix, Options options) {
    return new Speller(new NativeCall("speller.from bytes(bytes, optional bytes, options) speller")
        .put(Wire.BYTES, dictionary)
        .put(Wire.optional(Wire.BYTES), affix)
        .put(Options.WIRE, options)
        .make());
  }

  /**
   * Whether a word is spelled correctly.
   *
   * @param word The word.
   * @return Whether a word is spelled correctly.
   */
  public boolean check(String word) {
    return new NativeCall("speller.check(encoded string) bool", handle)
        .put(Wire.STRING, word)
        .finish(Wire.BOOL);
  }

  /**
   * Corrections for a word, the likeliest first. A stored replacement comes before all others.
   *
   * @param word The word.
   * @return The items.
   */
  public List<String> suggest(String word) {
    return new NativeCall("speller.suggest(encoded string) word list", handle)
        .put(Wire.STRING, word)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * As {@code suggest}, in an order that also weighs the words around the misspelling. With no
   * language model for the language, it is the order of {@code suggest}.
   *
   * @param word The word.
   * @param before The prose before the word. Only its last few words count.
   * @param after The prose after it.
   * @return The items.
   */
  public List<String> suggestInContext(String word, String before, String after) {
    return new NativeCall("speller.suggest in context(encoded string, encoded string, encoded string) word list", handle)
        .put(Wire.STRING, word)
        .put(Wire.STRING, before)
        .put(Wire.STRING, after)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * What {@code suggestInContext} gives, each with its probability. They add up to less than 1,
   * since the word that was meant may not be among them.
   *
   * @param word The word.
   * @return What {@code suggestInContext} gives.
   */
  public List<ScoredSuggestion> suggestScored(String word) {
    return suggestScored(word, "", "");
  }

  /**
   * What {@code suggestInContext} gives, each with its probability. They add up to less than 1,
   * since the word that was meant may not be among them.
   *
   * @param word The word.
   * @param before The prose before the word.
   * @return What {@code suggestInContext} gives.
   */
  public List<ScoredSuggestion> suggestScored(String word, String before) {
    return suggestScored(word, before, "");
  }

  /**
   * What {@code suggestInContext} gives, each with its probability. They add up to less than 1,
   * since the word that was meant may not be among them.
   *
   * @param word The word.
   * @param before The prose before the word.
   * @param after The prose after it.
   * @return What {@code suggestInContext} gives.
   */
  public List<ScoredSuggestion> suggestScored(String word, String before, String after) {
    return new NativeCall("speller.suggest scored(encoded string, encoded string, encoded string) list of scored suggestion", handle)
        .put(Wire.STRING, word)
        .put(Wire.STRING, before)
        .put(Wire.STRING, after)
        .finish(Wire.list(WireTypes.SCORED_SUGGESTION));
  }

  /**
   * Words that begin with {@code prefix}, the commonest first.
   *
   * @param prefix The prefix.
   * @return The items.
   */
  public List<String> complete(String prefix) {
    return complete(prefix, 10L);
  }

  /**
   * Words that begin with {@code prefix}, the commonest first.
   *
   * @param prefix The prefix.
   * @param limit The limit.
   * @return The items.
   */
  public List<String> complete(String prefix, long limit) {
    return new NativeCall("speller.complete(encoded string, unsigned int) word list", handle)
        .put(Wire.STRING, prefix)
        .put(Wire.UNSIGNED, limit)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes.
   *
   * @param word The word.
   * @return The dictionary entry that a word is inflected from.
   */
  public Optional<String> stem(String word) {
    return new NativeCall("speller.stem(encoded string) optional encoded string", handle)
        .put(Wire.STRING, word)
        .finish(Wire.maybe(Wire.STRING));
  }

  /**
   * Ways to read a word as an entry and an affix that the dictionary does not join, such as {@code
   * cat+ly}.
   *
   * @param word The word.
   * @return The items.
   */
  public List<String> guess(String word) {
    return new NativeCall("speller.guess(encoded string) word list", handle)
        .put(Wire.STRING, word)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * The misspellings of a whole document, read in the configured {@code mode}.
   *
   * @param text The text.
   * @return The misspellings of a whole document.
   */
  public List<Misspelling> checkText(String text) {
    return new NativeCall("speller.check text(encoded string) misspelling enumeration", handle)
        .put(Wire.STRING, text)
        .finish(Wire.list(WireTypes.MISSPELLING));
  }

  /**
   * Adds a word to the personal list. It reaches the file when the lists are saved.
   *
   * @param word The word.
   */
  public void addToPersonal(String word) {
    new NativeCall("speller.add to personal(encoded string)", handle).put(Wire.STRING, word).finish();
  }

  /**
   * Accepts a word until the session is cleared.
   *
   * @param word The word.
   */
  public void addToSession(String word) {
    new NativeCall("speller.add to session(encoded string)", handle).put(Wire.STRING, word).finish();
  }

  /**
   * Adds names and terms to the session. Unlike the words of {@code addToSession}, they may have
   * digits and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
   *
   * @param terms The terms.
   */
  public void addTerms(List<String> terms) {
    new NativeCall("speller.add terms(list of encoded string)", handle)
        .put(Wire.list(Wire.STRING), terms)
        .finish();
  }

  /** Forgets the session's words. */
  public void clearSession() {
    new NativeCall("speller.clear session()", handle).finish();
  }

  /**
   * Remembers a correction, to be suggested first from now on.
   *
   * @param misspelling The misspelling.
   * @param correction The correction.
   */
  public void storeReplacement(String misspelling, String correction) {
    new NativeCall("speller.store replacement(encoded string, encoded string)", handle)
        .put(Wire.STRING, misspelling)
        .put(Wire.STRING, correction)
        .finish();
  }

  /**
   * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
   * have saved meanwhile, and replaced in one step.
   */
  public void saveAllWordLists() {
    new NativeCall("speller.save all word lists()", handle).finish();
  }

  /**
   * The personal words, saved or not.
   *
   * @return The personal words.
   */
  public List<String> personalWordList() {
    return new NativeCall("speller.personal word list() word list", handle).finish(Wire.list(Wire.STRING));
  }

  /**
   * The session's words.
   *
   * @return The session's words.
   */
  public List<String> sessionWordList() {
    return new NativeCall("speller.session word list() word list", handle).finish(Wire.list(Wire.STRING));
  }

  /**
   * Every form of every word of the main dictionary, but for compounds.
   *
   * @return Every form of every word of the main dictionary.
   */
  public List<String> mainWordList() {
    return new NativeCall("speller.main word list() word list", handle).finish(Wire.list(Wire.STRING));
  }

  /**
   * The stored replacements, each misspelling with its correction.
   *
   * @return The stored replacements.
   */
  public List<StringPair> replacementList() {
    return new NativeCall("speller.replacement list() string pair enumeration", handle)
        .finish(Wire.list(WireTypes.STRING_PAIR));
  }

  /**
   * This speller's live configuration.
   *
   * @return The config.
   */
  public Config config() {
    return new Config(new NativeCall("speller.config() config", handle).borrow(handle));
  }

  /**
   * The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard,
   * or else UTF-8.
   *
   * @return The encoding that "none" stands for.
   */
  public String dictionaryEncoding() {
    return new NativeCall("speller.dictionary encoding() string", handle).finish(Wire.STRING);
  }

  /**
   * The 8-bit encoding in which this language's files were usually saved before UTF-8.
   *
   * @return The 8-bit encoding in which this language's files were usually saved before UTF-8.
   */
  public String legacyEncoding() {
    return new NativeCall("speller.legacy encoding() string", handle).finish(Wire.STRING);
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
