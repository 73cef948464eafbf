// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code duplicate}. */
public class DuplicateException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public DuplicateException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public DuplicateException(String message, Map<String, String> parameters) {
    this("duplicate", message, parameters);
  }

  DuplicateException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
