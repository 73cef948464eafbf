// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code mode_option_name}: Empty option specifier. */
public class ModeOptionNameException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ModeOptionNameException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ModeOptionNameException(String message, Map<String, String> parameters) {
    this("mode_option_name", message, parameters);
  }

  ModeOptionNameException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
