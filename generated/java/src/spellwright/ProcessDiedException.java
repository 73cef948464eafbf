// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code process_died}. */
public class ProcessDiedException extends PipeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ProcessDiedException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ProcessDiedException(String message, Map<String, String> parameters) {
    this("process_died", message, parameters);
  }

  ProcessDiedException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
