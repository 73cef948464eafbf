// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code encoding}. */
public class EncodingException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public EncodingException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public EncodingException(String message, Map<String, String> parameters) {
    this("encoding", message, parameters);
  }

  EncodingException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its encod.
   *
   * @return The encod.
   */
  public final String getEncod() {
    return textOf("encod");
  }
}
