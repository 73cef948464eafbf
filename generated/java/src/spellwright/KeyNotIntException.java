// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code key_not_int}: The key "&#123;key&#125;" is not an integer. */
public class KeyNotIntException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public KeyNotIntException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public KeyNotIntException(String message, Map<String, String> parameters) {
    this("key_not_int", message, parameters);
  }

  KeyNotIntException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
