// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_create_pipe}. */
public class CantCreatePipeException extends PipeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantCreatePipeException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantCreatePipeException(String message, Map<String, String> parameters) {
    this("cant_create_pipe", message, parameters);
  }

  CantCreatePipeException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
