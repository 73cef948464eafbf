// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code expect_mode_key}: Expecting "&#123;modekey&#125;" key. */
public class ExpectModeKeyException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ExpectModeKeyException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ExpectModeKeyException(String message, Map<String, String> parameters) {
    this("expect_mode_key", message, parameters);
  }

  ExpectModeKeyException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its modekey.
   *
   * @return The modekey.
   */
  public final String getModekey() {
    return textOf("modekey");
  }
}
