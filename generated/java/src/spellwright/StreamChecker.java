// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a
 * character. Offsets and lines count from the start of the document, so the result is that of
 * checking it whole.
 */
public final class StreamChecker implements AutoCloseable {
  final NativeHandle handle;

  StreamChecker(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * A checker that uses {@code speller} and follows its configuration.
   *
   * @param speller The speller.
   */
  public StreamChecker(Speller speller) {
    this(new NativeCall("stream checker.create(speller) stream checker")
        .put(WireTypes.SPELLER, speller)
        .make());
  }

  /**
   * A checker whose mode is chosen as a document checker's is.
   *
   * @param speller The speller.
   * @param path Only its name counts. The file is not read.
   * @return A checker whose mode is chosen as a document checker's is.
   */
  public static StreamChecker forFile(Speller speller, String path) {
    return forFile(speller, path, "");
  }

  /**
   * A checker whose mode is chosen as a document checker's is.
   *
   * @param speller The speller.
   * @param path Only its name counts. The file is not read.
   * @param start The file's first few kilobytes, if they are at hand.
   * @return A checker whose mode is chosen as a document checker's is.
   */
  public static StreamChecker forFile(Speller speller, String path, String start) {
    return new StreamChecker(new NativeCall("stream checker.for file(speller, string, string) stream checker")
        .put(WireTypes.SPELLER, speller)
        .put(Wire.STRING, path)
        .put(Wire.STRING, start)
        .make());
  }

  /**
   * The misspellings of the lines that this chunk completes.
   *
   * @param text The text.
   * @return The misspellings of the lines that this chunk completes.
   */
  public List<Misspelling> write(String text) {
    return new NativeCall("stream checker.write(string) misspelling enumeration", handle)
        .put(Wire.STRING, text)
        .finish(Wire.list(WireTypes.MISSPELLING));
  }

  /**
   * As {@code write}, for bytes. They are in the encoding of their byte-order mark, or else the
   * speller's {@code encoding} if that is set, or else UTF-8 or the language's legacy encoding.
   * Binary data is an error.
   *
   * @param chunk The chunk.
   * @return The items.
   */
  public List<Misspelling> writeBytes(byte[] chunk) {
    return new NativeCall("stream checker.write bytes(bytes) misspelling enumeration", handle)
        .put(Wire.BYTES, chunk)
        .finish(Wire.list(WireTypes.MISSPELLING));
  }

  /**
   * The misspellings of the last line. What is written next begins a new document.
   *
   * @return The misspellings of the last line.
   */
  public List<Misspelling> end() {
    return new NativeCall("stream checker.end() misspelling enumeration", handle)
        .finish(Wire.list(WireTypes.MISSPELLING));
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
