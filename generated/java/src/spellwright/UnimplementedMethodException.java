// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code unimplemented_method}: The method "&#123;what&#125;" is unimplemented in
 * "&#123;where&#125;".
 */
public class UnimplementedMethodException extends OperationNotSupportedException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public UnimplementedMethodException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public UnimplementedMethodException(String message, Map<String, String> parameters) {
    this("unimplemented_method", message, parameters);
  }

  UnimplementedMethodException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its where.
   *
   * @return The where.
   */
  public final String getWhere() {
    return textOf("where");
  }
}
