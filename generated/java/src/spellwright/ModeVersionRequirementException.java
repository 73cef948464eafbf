// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code mode_version_requirement}: Version specifier missing key: "aspell". */
public class ModeVersionRequirementException extends FilterModeFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ModeVersionRequirementException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ModeVersionRequirementException(String message, Map<String, String> parameters) {
    this("mode_version_requirement", message, parameters);
  }

  ModeVersionRequirementException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
