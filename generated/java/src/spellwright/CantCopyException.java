// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_copy}. */
public class CantCopyException extends OperationNotSupportedException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantCopyException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantCopyException(String message, Map<String, String> parameters) {
    this("cant_copy", message, parameters);
  }

  CantCopyException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
