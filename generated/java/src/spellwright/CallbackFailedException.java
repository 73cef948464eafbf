// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code callback_failed}. */
public class CallbackFailedException extends OtherException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CallbackFailedException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CallbackFailedException(String message, Map<String, String> parameters) {
    this("callback_failed", message, parameters);
  }

  CallbackFailedException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
