// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code engine_unavailable}. */
public class EngineUnavailableException extends PipeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public EngineUnavailableException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public EngineUnavailableException(String message, Map<String, String> parameters) {
    this("engine_unavailable", message, parameters);
  }

  EngineUnavailableException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
