// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code operation_not_supported}: Operation Not Supported: &#123;what&#125; */
public class OperationNotSupportedException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public OperationNotSupportedException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public OperationNotSupportedException(String message, Map<String, String> parameters) {
    this("operation_not_supported", message, parameters);
  }

  OperationNotSupportedException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its what.
   *
   * @return The what.
   */
  public final String getWhat() {
    return textOf("what");
  }
}
