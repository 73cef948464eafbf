// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code no_such_filter}: The filter "&#123;filter&#125;" does not exist. */
public class NoSuchFilterException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public NoSuchFilterException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public NoSuchFilterException(String message, Map<String, String> parameters) {
    this("no_such_filter", message, parameters);
  }

  NoSuchFilterException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its filter.
   *
   * @return The filter.
   */
  public final String getFilter() {
    return textOf("filter");
  }
}
