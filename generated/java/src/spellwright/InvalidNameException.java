// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code invalid_name}: The file name "&#123;file&#125;" is invalid. */
public class InvalidNameException extends FileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidNameException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidNameException(String message, Map<String, String> parameters) {
    this("invalid_name", message, parameters);
  }

  InvalidNameException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
