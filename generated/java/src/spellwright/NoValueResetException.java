// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code no_value_reset}: The key "&#123;key&#125;" does not take any parameters when
 * prefixed by a "reset-".
 */
public class NoValueResetException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public NoValueResetException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public NoValueResetException(String message, Map<String, String> parameters) {
    this("no_value_reset", message, parameters);
  }

  NoValueResetException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
