// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code bad_mode_version}: Aspell version does not match mode's requirement. */
public class BadModeVersionException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadModeVersionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadModeVersionException(String message, Map<String, String> parameters) {
    this("bad_mode_version", message, parameters);
  }

  BadModeVersionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
