// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code mismatched_language}: Expected language "&#123;lang&#125;" but got
 * "&#123;prev&#125;".
 */
public class MismatchedLanguageException extends LanguageRelatedException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public MismatchedLanguageException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public MismatchedLanguageException(String message, Map<String, String> parameters) {
    this("mismatched_language", message, parameters);
  }

  MismatchedLanguageException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its prev.
   *
   * @return The prev.
   */
  public final String getPrev() {
    return textOf("prev");
  }
}
