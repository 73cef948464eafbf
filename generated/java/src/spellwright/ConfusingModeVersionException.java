// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code confusing_mode_version}: Confused by version control. */
public class ConfusingModeVersionException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ConfusingModeVersionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ConfusingModeVersionException(String message, Map<String, String> parameters) {
    this("confusing_mode_version", message, parameters);
  }

  ConfusingModeVersionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
