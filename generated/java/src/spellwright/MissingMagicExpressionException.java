// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code missing_magic_expression}: Missing magic mode expression. */
public class MissingMagicExpressionException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public MissingMagicExpressionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public MissingMagicExpressionException(String message, Map<String, String> parameters) {
    this("missing_magic_expression", message, parameters);
  }

  MissingMagicExpressionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
