// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code unknown_mode}: Unknown mode: "&#123;mode&#125;". */
public class UnknownModeException extends FilterModeExpandException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public UnknownModeException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public UnknownModeException(String message, Map<String, String> parameters) {
    this("unknown_mode", message, parameters);
  }

  UnknownModeException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
