// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code unknown_key}: The key "&#123;key&#125;" is unknown. */
public class UnknownKeyException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public UnknownKeyException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public UnknownKeyException(String message, Map<String, String> parameters) {
    this("unknown_key", message, parameters);
  }

  UnknownKeyException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
