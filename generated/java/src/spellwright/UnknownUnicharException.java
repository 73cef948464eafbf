// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code unknown_unichar}. */
public class UnknownUnicharException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public UnknownUnicharException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public UnknownUnicharException(String message, Map<String, String> parameters) {
    this("unknown_unichar", message, parameters);
  }

  UnknownUnicharException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
