// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code confusing_version}: Confused by version control. */
public class ConfusingVersionException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ConfusingVersionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ConfusingVersionException(String message, Map<String, String> parameters) {
    this("confusing_version", message, parameters);
  }

  ConfusingVersionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
