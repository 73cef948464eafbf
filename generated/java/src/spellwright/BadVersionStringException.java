// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code bad_version_string}: not a version number */
public class BadVersionStringException extends VersionControlException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadVersionStringException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadVersionStringException(String message, Map<String, String> parameters) {
    this("bad_version_string", message, parameters);
  }

  BadVersionStringException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
