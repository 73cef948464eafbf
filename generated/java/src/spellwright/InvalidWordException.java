// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code invalid_word}: The word "&#123;word&#125;" is invalid. */
public class InvalidWordException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidWordException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidWordException(String message, Map<String, String> parameters) {
    this("invalid_word", message, parameters);
  }

  InvalidWordException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its word.
   *
   * @return The word.
   */
  public final String getWord() {
    return textOf("word");
  }
}
