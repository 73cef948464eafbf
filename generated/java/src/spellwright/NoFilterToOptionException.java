// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code no_filter_to_option}: Option "&#123;option&#125;" possibly specified prior to
 * filter.
 */
public class NoFilterToOptionException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public NoFilterToOptionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public NoFilterToOptionException(String message, Map<String, String> parameters) {
    this("no_filter_to_option", message, parameters);
  }

  NoFilterToOptionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its option.
   *
   * @return The option.
   */
  public final String getOption() {
    return textOf("option");
  }
}
