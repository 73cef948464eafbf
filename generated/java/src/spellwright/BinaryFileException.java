// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code binary_file}: The file "&#123;file&#125;" is binary, not text. */
public class BinaryFileException extends FileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BinaryFileException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BinaryFileException(String message, Map<String, String> parameters) {
    this("binary_file", message, parameters);
  }

  BinaryFileException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
