// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its
 * speller, and the keys of the section {@code lint}.
 */
public final class Linter implements AutoCloseable {
  final NativeHandle handle;

  Linter(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * A linter that judges by {@code speller}.
   *
   * @param speller The speller.
   */
  public Linter(Speller speller) {
    this(new NativeCall("linter.create(speller) linter").put(WireTypes.SPELLER, speller).make());
  }

  /**
   * Has these words pass, whatever their capitals, and their possessives too. They are not
   * suggested. Of one with digits or hyphens, each run of letters passes by itself.
   *
   * @param words The words.
   */
  public void accept(List<String> words) {
    new NativeCall("linter.accept(list of string)", handle).put(Wire.list(Wire.STRING), words).finish();
  }

  /**
   * Whether any correction in this language can be sure. That is so only for English.
   *
   * @return Whether any correction in this language can be sure.
   */
  public boolean canFix() {
    return new NativeCall("linter.can fix() bool", handle).finish(Wire.BOOL);
  }

  /**
   * The findings of a text that stands alone.
   *
   * @param text The text.
   * @return The findings of a text that stands alone.
   */
  public List<Finding> check(String text) {
    return check(text, null);
  }

  /**
   * The findings of a text that stands alone.
   *
   * @param text The text.
   * @param path A file's name, which chooses the mode. The file is not read. Without one it is
   *     the speller's mode. It may be null.
   * @return The findings of a text that stands alone.
   */
  public List<Finding> check(String text, String path) {
    return new NativeCall("linter.check(encoded string, optional string) list of finding", handle)
        .put(Wire.STRING, text)
        .put(Wire.optional(Wire.STRING), path)
        .finish(Wire.list(WireTypes.FINDING));
  }

  /**
   * Makes the corrections that are safe to make unseen, as {@code lint --fix} does.
   *
   * @param text The text.
   * @return The corrected text.
   */
  public CorrectedText correct(String text) {
    return correct(text, null);
  }

  /**
   * Makes the corrections that are safe to make unseen, as {@code lint --fix} does.
   *
   * @param text The text.
   * @param path As for {@code check}. It may be null.
   * @return The corrected text.
   */
  public CorrectedText correct(String text, String path) {
    return new NativeCall("linter.correct(encoded string, optional string) corrected text", handle)
        .put(Wire.STRING, text)
        .put(Wire.optional(Wire.STRING), path)
        .finish(WireTypes.CORRECTED_TEXT);
  }

  /**
   * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
   * leaves names alone. Unless {@code can fix}, it gives the text as it is, with a confidence of 0.
   *
   * @param text The text.
   * @return The best reading of a search query or a line of OCR.
   */
  public CorrectedQuery correctQuery(String text) {
    return new NativeCall("linter.correct query(encoded string) corrected query", handle)
        .put(Wire.STRING, text)
        .finish(WireTypes.CORRECTED_QUERY);
  }

  /**
   * As {@code check}, for each of many texts.
   *
   * @param texts The texts.
   * @return The items.
   */
  public List<List<Finding>> checkMany(List<String> texts) {
    return checkMany(texts, null);
  }

  /**
   * As {@code check}, for each of many texts.
   *
   * @param texts The texts.
   * @param path It chooses the mode of them all. It may be null.
   * @return The items.
   */
  public List<List<Finding>> checkMany(List<String> texts, String path) {
    return new NativeCall("linter.check many(list of encoded string, optional string) list of list of finding", handle)
        .put(Wire.list(Wire.STRING), texts)
        .put(Wire.optional(Wire.STRING), path)
        .finish(Wire.list(Wire.list(WireTypes.FINDING)));
  }

  /**
   * As {@code correct}, for each of many texts.
   *
   * @param texts The texts.
   * @return The items.
   */
  public List<CorrectedText> correctMany(List<String> texts) {
    return correctMany(texts, null);
  }

  /**
   * As {@code correct}, for each of many texts.
   *
   * @param texts The texts.
   * @param path It chooses the mode of them all. It may be null.
   * @return The items.
   */
  public List<CorrectedText> correctMany(List<String> texts, String path) {
    return new NativeCall("linter.correct many(list of encoded string, optional string) list of corrected text", handle)
        .put(Wire.list(Wire.STRING), texts)
        .put(Wire.optional(Wire.STRING), path)
        .finish(Wire.list(WireTypes.CORRECTED_TEXT));
  }

  /**
   * As {@code correctQuery}, for each of many texts.
   *
   * @param texts The texts.
   * @return The items.
   */
  public List<CorrectedQuery> correctQueries(List<String> texts) {
    return new NativeCall("linter.correct queries(list of encoded string) list of corrected query", handle)
        .put(Wire.list(Wire.STRING), texts)
        .finish(Wire.list(WireTypes.CORRECTED_QUERY));
  }

  /**
   * As {@code checkMany}, but other calls go on between one text and the next. It refuses a
   * registered filter.
   *
   * @param texts The texts.
   * @return A future. Cancelling it cancels the call.
   */
  public CompletableFuture<List<List<Finding>>> checkLater(List<String> texts) {
    return checkLater(texts, null);
  }

  /**
   * As {@code checkMany}, but other calls go on between one text and the next. It refuses a
   * registered filter.
   *
   * @param texts The texts.
   * @param path It chooses the mode of them all. It may be null.
   * @return A future. Cancelling it cancels the call.
   */
  public CompletableFuture<List<List<Finding>>> checkLater(List<String> texts, String path) {
    return new NativeCall("linter.check later(list of encoded string, optional string) list of list of finding", handle)
        .put(Wire.list(Wire.STRING), texts)
        .put(Wire.optional(Wire.STRING), path)
        .start(Wire.list(Wire.list(WireTypes.FINDING)));
  }

  /**
   * As {@code correctMany}, but other calls go on between one text and the next. It refuses a
   * registered filter.
   *
   * @param texts The texts.
   * @return A future. Cancelling it cancels the call.
   */
  public CompletableFuture<List<CorrectedText>> correctLater(List<String> texts) {
    return correctLater(texts, null);
  }

  /**
   * As {@code correctMany}, but other calls go on between one text and the next. It refuses a
   * registered filter.
   *
   * @param texts The texts.
   * @param path It chooses the mode of them all. It may be null.
   * @return A future. Cancelling it cancels the call.
   */
  public CompletableFuture<List<CorrectedText>> correctLater(List<String> texts, String path) {
    return new NativeCall("linter.correct later(list of encoded string, optional string) list of corrected text", handle)
        .put(Wire.list(Wire.STRING), texts)
        .put(Wire.optional(Wire.STRING), path)
        .start(Wire.list(WireTypes.CORRECTED_TEXT));
  }

  /**
   * As {@code correctQueries}, but other calls go on between one text and the next.
   *
   * @param texts The texts.
   * @return A future. Cancelling it cancels the call.
   */
  public CompletableFuture<List<CorrectedQuery>> correctQueriesLater(List<String> texts) {
    return new NativeCall("linter.correct queries later(list of encoded string) list of corrected query", handle)
        .put(Wire.list(Wire.STRING), texts)
        .start(Wire.list(WireTypes.CORRECTED_QUERY));
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
