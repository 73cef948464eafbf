// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code bad_mode_key}: Unknown mode description key "&#123;key&#125;". */
public class BadModeKeyException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadModeKeyException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadModeKeyException(String message, Map<String, String> parameters) {
    this("bad_mode_key", message, parameters);
  }

  BadModeKeyException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its key.
   *
   * @return The key.
   */
  public final String getKey() {
    return textOf("key");
  }
}
