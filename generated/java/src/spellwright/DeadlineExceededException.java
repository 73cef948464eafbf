// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code deadline_exceeded}: The call did not finish by its deadline. */
public class DeadlineExceededException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public DeadlineExceededException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public DeadlineExceededException(String message, Map<String, String> parameters) {
    this("deadline_exceeded", message, parameters);
  }

  DeadlineExceededException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
