// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code invalid_string}: The string "&#123;str&#125;" is invalid. */
public class InvalidStringException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidStringException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidStringException(String message, Map<String, String> parameters) {
    this("invalid_string", message, parameters);
  }

  InvalidStringException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its str.
   *
   * @return The str.
   */
  public final String getStr() {
    return textOf("str");
  }
}
