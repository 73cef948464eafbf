// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code filter_mode_file}. */
public class FilterModeFileException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public FilterModeFileException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public FilterModeFileException(String message, Map<String, String> parameters) {
    this("filter_mode_file", message, parameters);
  }

  FilterModeFileException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
