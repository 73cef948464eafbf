// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * Checks one document after another, each in pieces of whole lines. Filters keep their state from
 * one piece to the next, so the result does not depend on how the document is cut.
 */
public final class DocumentChecker implements AutoCloseable {
  final NativeHandle handle;

  DocumentChecker(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * A checker that uses {@code speller} and follows its configuration.
   *
   * @param speller The speller.
   */
  public DocumentChecker(Speller speller) {
    this(new NativeCall("document checker.create(speller) document checker")
        .put(WireTypes.SPELLER, speller)
        .make());
  }

  /**
   * A checker for one file. Unless {@code mode} is set, the file's name and start choose the mode.
   * In every mode, comments such as {@code spellwright:off} hide text.
   *
   * @param speller The speller.
   * @param path Only its name counts. The file is not read.
   * @param start The file's first few kilobytes, as text.
   * @return A checker for one file.
   */
  public static DocumentChecker forFile(Speller speller, String path, String start) {
    return new DocumentChecker(new NativeCall("document checker.for file(speller, string, string) document checker")
        .put(WireTypes.SPELLER, speller)
        .put(Wire.STRING, path)
        .put(Wire.STRING, start)
        .make());
  }

  /**
   * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
   * start of the document.
   *
   * @param text The text.
   * @return The misspellings of the next piece.
   */
  public List<Misspelling> check(String text) {
    return new NativeCall("document checker.check(encoded string) misspelling enumeration", handle)
        .put(Wire.STRING, text)
        .finish(Wire.list(WireTypes.MISSPELLING));
  }

  /**
   * The misspelled words of the next piece, each with a line feed after it. It is faster than
   * {@code check}, since it finds no places. Its lines do not count toward those of a later {@code
   * check}.
   *
   * @param text The text.
   * @return The misspelled words of the next piece.
   */
  public String list(String text) {
    return new NativeCall("document checker.list(encoded string) encoded string", handle)
        .put(Wire.STRING, text)
        .finish(Wire.STRING);
  }

  /**
   * As {@code list}, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes
   * a string.
   *
   * @param text The text.
   * @return The result.
   */
  public byte[] listUtf8(byte[] text) {
    return new NativeCall("document checker.list utf8(bytes) bytes", handle)
        .put(Wire.BYTES, text)
        .finish(Wire.BYTES);
  }

  /**
   * Every word of the next piece, correct or not.
   *
   * @param text The text.
   * @return Every word of the next piece.
   */
  public List<CheckedWord> checkWords(String text) {
    return new NativeCall("document checker.check words(encoded string) checked word enumeration", handle)
        .put(Wire.STRING, text)
        .finish(Wire.list(WireTypes.CHECKED_WORD));
  }

  /** Starts a new document. */
  public void reset() {
    new NativeCall("document checker.reset()", handle).finish();
  }

  /**
   * The name of the mode that it checks in.
   *
   * @return The name of the mode that it checks in.
   */
  public String mode() {
    return new NativeCall("document checker.mode() string", handle).finish(Wire.STRING);
  }

  /**
   * A replacement as it must be written in this document's format, such as <code>R&amp;amp;D</code>
   * in HTML.
   *
   * @param word The word.
   * @return A replacement as it must be written in this document's format.
   */
  public String encode(String word) {
    return new NativeCall("document checker.encode(encoded string) encoded string", handle)
        .put(Wire.STRING, word)
        .finish(Wire.STRING);
  }

  /**
   * As {@code encode}, for a known place in the last piece. That also settles what depends on the
   * place, such as an apostrophe in a program's string.
   *
   * @param word The word.
   * @param offset The offset.
   * @return The result.
   */
  public String encodeAt(String word, int offset) {
    return new NativeCall("document checker.encode at(encoded string, offset) encoded string", handle)
        .put(Wire.STRING, word)
        .put(Wire.OFFSET, offset)
        .finish(Wire.STRING);
  }

  /**
   * The next piece as the filters leave it, with spaces for what they hide, and escapes decoded.
   *
   * @param text The text.
   * @return The next piece as the filters leave it.
   */
  public String filtered(String text) {
    return new NativeCall("document checker.filtered(encoded string) encoded string", handle)
        .put(Wire.STRING, text)
        .finish(Wire.STRING);
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
