// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_change_value}: The value for option "&#123;key&#125;" can not be changed. */
public class CantChangeValueException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantChangeValueException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantChangeValueException(String message, Map<String, String> parameters) {
    this("cant_change_value", message, parameters);
  }

  CantChangeValueException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
