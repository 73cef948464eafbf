// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code options_only}: Use option modifiers only within named option. */
public class OptionsOnlyException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public OptionsOnlyException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public OptionsOnlyException(String message, Map<String, String> parameters) {
    this("options_only", message, parameters);
  }

  OptionsOnlyException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
