// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code invalid_expression}: "&#123;expression&#125;" is not a valid regular
 * expression.
 */
public class InvalidExpressionException extends ExpressionException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidExpressionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidExpressionException(String message, Map<String, String> parameters) {
    this("invalid_expression", message, parameters);
  }

  InvalidExpressionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its expression.
   *
   * @return The expression.
   */
  public final String getExpression() {
    return textOf("expression");
  }
}
