// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code invalid_cond}: The condition "&#123;cond&#125;" is invalid. */
public class InvalidCondException extends AffixException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidCondException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidCondException(String message, Map<String, String> parameters) {
    this("invalid_cond", message, parameters);
  }

  InvalidCondException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its cond.
   *
   * @return The cond.
   */
  public final String getCond() {
    return textOf("cond");
  }
}
