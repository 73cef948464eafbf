// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code no_value_disable}: The key "&#123;key&#125;" does not take any parameters when
 * prefixed by a "dont-" or "disable-".
 */
public class NoValueDisableException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public NoValueDisableException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public NoValueDisableException(String message, Map<String, String> parameters) {
    this("no_value_disable", message, parameters);
  }

  NoValueDisableException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
