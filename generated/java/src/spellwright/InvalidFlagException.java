// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code invalid_flag}. */
public class InvalidFlagException extends WordListFlagsException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidFlagException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidFlagException(String message, Map<String, String> parameters) {
    this("invalid_flag", message, parameters);
  }

  InvalidFlagException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
