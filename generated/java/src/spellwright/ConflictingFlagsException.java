// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code conflicting_flags}. */
public class ConflictingFlagsException extends WordListFlagsException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ConflictingFlagsException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ConflictingFlagsException(String message, Map<String, String> parameters) {
    this("conflicting_flags", message, parameters);
  }

  ConflictingFlagsException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
