// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code bad_value}: The value "&#123;value&#125;" is not &#123;accepted&#125; and is
 * thus invalid for the key "&#123;key&#125;".
 */
public class BadValueException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadValueException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadValueException(String message, Map<String, String> parameters) {
    this("bad_value", message, parameters);
  }

  BadValueException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its value.
   *
   * @return The value.
   */
  public final String getValue() {
    return textOf("value");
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
