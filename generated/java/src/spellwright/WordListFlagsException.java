// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code word_list_flags}. */
public class WordListFlagsException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public WordListFlagsException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public WordListFlagsException(String message, Map<String, String> parameters) {
    this("word_list_flags", message, parameters);
  }

  WordListFlagsException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
