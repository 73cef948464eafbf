// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code key_not_list}: The key "&#123;key&#125;" is not a list. */
public class KeyNotListException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public KeyNotListException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public KeyNotListException(String message, Map<String, String> parameters) {
    this("key_not_list", message, parameters);
  }

  KeyNotListException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
