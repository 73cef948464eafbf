// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_describe_filter}: Error setting filter description. */
public class CantDescribeFilterException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantDescribeFilterException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantDescribeFilterException(String message, Map<String, String> parameters) {
    this("cant_describe_filter", message, parameters);
  }

  CantDescribeFilterException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
