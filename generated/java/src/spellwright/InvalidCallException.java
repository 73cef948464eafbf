// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code invalid_call}. */
public class InvalidCallException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidCallException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidCallException(String message, Map<String, String> parameters) {
    this("invalid_call", message, parameters);
  }

  InvalidCallException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
