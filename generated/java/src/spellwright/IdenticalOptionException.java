// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code identical_option}: Filter option already exists. */
public class IdenticalOptionException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public IdenticalOptionException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public IdenticalOptionException(String message, Map<String, String> parameters) {
    this("identical_option", message, parameters);
  }

  IdenticalOptionException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
