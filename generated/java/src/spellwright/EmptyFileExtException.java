// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code empty_file_ext}: Empty extension at char &#123;char&#125;. */
public class EmptyFileExtException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public EmptyFileExtException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public EmptyFileExtException(String message, Map<String, String> parameters) {
    this("empty_file_ext", message, parameters);
  }

  EmptyFileExtException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its char.
   *
   * @return The char.
   */
  public final String getChar() {
    return textOf("char");
  }
}
