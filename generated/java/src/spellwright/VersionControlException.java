// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code version_control}. */
public class VersionControlException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public VersionControlException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public VersionControlException(String message, Map<String, String> parameters) {
    this("version_control", message, parameters);
  }

  VersionControlException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
