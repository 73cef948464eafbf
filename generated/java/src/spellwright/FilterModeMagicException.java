// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code filter_mode_magic}. */
public class FilterModeMagicException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public FilterModeMagicException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public FilterModeMagicException(String message, Map<String, String> parameters) {
    this("filter_mode_magic", message, parameters);
  }

  FilterModeMagicException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its mode.
   *
   * @return The mode.
   */
  public final String getMode() {
    return textOf("mode");
  }

  /**
   * Gives its magic.
   *
   * @return The magic.
   */
  public final String getMagic() {
    return textOf("magic");
  }
}
