// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code engine_bug}: The engine has a bug. */
public class EngineBugException extends OtherException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public EngineBugException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public EngineBugException(String message, Map<String, String> parameters) {
    this("engine_bug", message, parameters);
  }

  EngineBugException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
