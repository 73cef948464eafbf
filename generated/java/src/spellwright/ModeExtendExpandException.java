// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code mode_extend_expand}: "&#123;mode&#125;" error while extend Aspell modes. (out
 * of memory?)
 */
public class ModeExtendExpandException extends FilterModeExpandException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ModeExtendExpandException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ModeExtendExpandException(String message, Map<String, String> parameters) {
    this("mode_extend_expand", message, parameters);
  }

  ModeExtendExpandException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
