// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code key_not_bool}: The key "&#123;key&#125;" is not a boolean. */
public class KeyNotBoolException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public KeyNotBoolException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public KeyNotBoolException(String message, Map<String, String> parameters) {
    this("key_not_bool", message, parameters);
  }

  KeyNotBoolException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
