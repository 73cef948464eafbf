// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.Optional;

/**
 * A place in a document that is being edited, which moves from one misspelling to the next. It
 * reads the document in its speller's {@code mode}, and after an edit checks again only the lines
 * that the edit affects.
 */
public final class DocumentCursor implements AutoCloseable {
  final NativeHandle handle;

  DocumentCursor(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * A cursor in an empty document. It follows the words and the configuration of {@code speller}.
   *
   * @param speller The speller.
   */
  public DocumentCursor(Speller speller) {
    this(new NativeCall("document cursor.create(speller) document cursor")
        .put(WireTypes.SPELLER, speller)
        .make());
  }

  /**
   * A cursor in an empty document, whose mode is chosen as a document checker's is.
   *
   * @param speller The speller.
   * @param path Only its name counts. The file is not read.
   * @param start The file's first few kilobytes, as text.
   * @return A cursor in an empty document.
   */
  public static DocumentCursor forFile(Speller speller, String path, String start) {
    return new DocumentCursor(new NativeCall("document cursor.for file(speller, string, string) document cursor")
        .put(WireTypes.SPELLER, speller)
        .put(Wire.STRING, path)
        .put(Wire.STRING, start)
        .make());
  }

  /**
   * Takes a new document, and goes to its start.
   *
   * @param text The text.
   */
  public void setText(String text) {
    new NativeCall("document cursor.set text(encoded string)", handle).put(Wire.STRING, text).finish();
  }

  /**
   * Puts {@code text}, as it is, in place of a range. The cursor keeps its place in the text around
   * it. If the edit touches the current word, {@code next} looks at that word again.
   *
   * @param offset The offset.
   * @param length The length.
   * @param text The text.
   */
  public void edit(int offset, int length, String text) {
    new NativeCall("document cursor.edit(offset, length, encoded string)", handle)
        .put(Wire.OFFSET, offset)
        .put(Wire.OFFSET, length)
        .put(Wire.STRING, text)
        .finish();
  }

  /**
   * Like {@code edit}, for an editor that knows only the whole new text.
   *
   * @param text The text.
   */
  public void update(String text) {
    new NativeCall("document cursor.update(encoded string)", handle).put(Wire.STRING, text).finish();
  }

  /**
   * The document, with every edit and replacement.
   *
   * @return The document.
   */
  public String text() {
    return new NativeCall("document cursor.text() encoded string", handle).finish(Wire.STRING);
  }

  /**
   * Goes to the first misspelling after the current one, or else to the first that ends after the
   * position. If there is none, it goes to the end.
   *
   * @return The misspelling, if there is one.
   */
  public Optional<Misspelling> next() {
    return new NativeCall("document cursor.next() optional misspelling", handle)
        .finish(Wire.maybe(WireTypes.MISSPELLING));
  }

  /**
   * Goes to the last misspelling that starts before the position. If there is none, it goes to the
   * start.
   *
   * @return The misspelling, if there is one.
   */
  public Optional<Misspelling> previous() {
    return new NativeCall("document cursor.previous() optional misspelling", handle)
        .finish(Wire.maybe(WireTypes.MISSPELLING));
  }

  /**
   * The misspelling that the cursor is on, unless it has since been edited or become correct.
   *
   * @return The misspelling that the cursor is on.
   */
  public Optional<Misspelling> current() {
    return new NativeCall("document cursor.current() optional misspelling", handle)
        .finish(Wire.maybe(WireTypes.MISSPELLING));
  }

  /** Goes to the end of the current misspelling, and no further. */
  public void skip() {
    new NativeCall("document cursor.skip()", handle).finish();
  }

  /**
   * Goes to any place. The filters are there in the state that the text before it puts them in.
   *
   * @param offset The offset.
   */
  public void moveTo(int offset) {
    new NativeCall("document cursor.move to(offset)", handle).put(Wire.OFFSET, offset).finish();
  }

  /**
   * Where the cursor is. On a misspelling, that is its start.
   *
   * @return The result.
   */
  public int position() {
    return new NativeCall("document cursor.position() offset", handle).finish(Wire.OFFSET);
  }

  /**
   * Every misspelling of the document. The cursor does not move.
   *
   * @return Every misspelling of the document.
   */
  public List<Misspelling> misspellings() {
    return new NativeCall("document cursor.misspellings() misspelling enumeration", handle)
        .finish(Wire.list(WireTypes.MISSPELLING));
  }

  /**
   * The misspellings that overlap a range, such as the part that is on the screen.
   *
   * @param offset The offset.
   * @param length The length.
   * @return The misspellings that overlap a range.
   */
  public List<Misspelling> misspellingsIn(int offset, int length) {
    return new NativeCall("document cursor.misspellings in(offset, length) misspelling enumeration", handle)
        .put(Wire.OFFSET, offset)
        .put(Wire.OFFSET, length)
        .finish(Wire.list(WireTypes.MISSPELLING));
  }

  /**
   * Corrections for the current misspelling, the likeliest in its context first. None if there is
   * no such word.
   *
   * @return The items.
   */
  public List<String> suggestions() {
    return new NativeCall("document cursor.suggestions() word list", handle).finish(Wire.list(Wire.STRING));
  }

  /**
   * A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins.
   * It is the context that {@code suggestInContext} takes.
   *
   * @param offset The offset.
   * @param length The length.
   * @return A range as the filters leave it.
   */
  public String prose(int offset, int length) {
    return new NativeCall("document cursor.prose(offset, length) encoded string", handle)
        .put(Wire.OFFSET, offset)
        .put(Wire.OFFSET, length)
        .finish(Wire.STRING);
  }

  /**
   * Replaces the current misspelling and goes to the end of the replacement. Returns that as it was
   * written, in the document's format.
   *
   * @param replacement The replacement.
   * @return The result.
   */
  public String replace(String replacement) {
    return new NativeCall("document cursor.replace(encoded string) encoded string", handle)
        .put(Wire.STRING, replacement)
        .finish(Wire.STRING);
  }

  /**
   * Like {@code replace}, and also for each later misspelling of just the same letters. Returns how
   * many in all.
   *
   * @param replacement The replacement.
   * @return The result.
   */
  public long replaceAll(String replacement) {
    return new NativeCall("document cursor.replace all(encoded string) unsigned int", handle)
        .put(Wire.STRING, replacement)
        .finish(Wire.UNSIGNED);
  }

  /**
   * Adds a word to its speller's personal list.
   *
   * @param word The word.
   */
  public void addToPersonal(String word) {
    new NativeCall("document cursor.add to personal(encoded string)", handle)
        .put(Wire.STRING, word)
        .finish();
  }

  /**
   * Adds a word to its speller's session list.
   *
   * @param word The word.
   */
  public void addToSession(String word) {
    new NativeCall("document cursor.add to session(encoded string)", handle)
        .put(Wire.STRING, word)
        .finish();
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
