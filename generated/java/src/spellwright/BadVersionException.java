// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code bad_version}: Aspell version does not match filter's requirement. */
public class BadVersionException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadVersionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadVersionException(String message, Map<String, String> parameters) {
    this("bad_version", message, parameters);
  }

  BadVersionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
