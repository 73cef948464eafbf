// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code bad_key}: The key "&#123;key&#125;" is not &#123;accepted&#125; and is thus
 * invalid.
 */
public class BadKeyException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadKeyException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadKeyException(String message, Map<String, String> parameters) {
    this("bad_key", message, parameters);
  }

  BadKeyException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its accepted.
   *
   * @return The accepted.
   */
  public final String getAccepted() {
    return textOf("accepted");
  }
}
