// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code affix}. */
public class AffixException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public AffixException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public AffixException(String message, Map<String, String> parameters) {
    this("affix", message, parameters);
  }

  AffixException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
