// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code limit_exceeded}: &#123;what&#125; is over the limit of &#123;limit&#125;. */
public class LimitExceededException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public LimitExceededException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public LimitExceededException(String message, Map<String, String> parameters) {
    this("limit_exceeded", message, parameters);
  }

  LimitExceededException(String code, String message, Map<String, String> parameters) {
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

  /**
   * Gives its limit.
   *
   * @return The limit.
   */
  public final String getLimit() {
    return textOf("limit");
  }
}
