// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code invalid_option_modifier}: Option modifier unknown. */
public class InvalidOptionModifierException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidOptionModifierException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidOptionModifierException(String message, Map<String, String> parameters) {
    this("invalid_option_modifier", message, parameters);
  }

  InvalidOptionModifierException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
