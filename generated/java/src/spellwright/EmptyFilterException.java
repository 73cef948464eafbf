// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code empty_filter}: The file "&#123;filter&#125;" does not contain any filters. */
public class EmptyFilterException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public EmptyFilterException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public EmptyFilterException(String message, Map<String, String> parameters) {
    this("empty_filter", message, parameters);
  }

  EmptyFilterException(String code, String message, Map<String, String> parameters) {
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
