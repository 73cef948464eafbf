// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cancelled}: The call was cancelled. */
public class CancelledException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CancelledException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CancelledException(String message, Map<String, String> parameters) {
    this("cancelled", message, parameters);
  }

  CancelledException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
