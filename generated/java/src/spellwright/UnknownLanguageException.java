// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code unknown_language}: The language "&#123;lang&#125;" is not known. */
public class UnknownLanguageException extends LanguageRelatedException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public UnknownLanguageException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public UnknownLanguageException(String message, Map<String, String> parameters) {
    this("unknown_language", message, parameters);
  }

  UnknownLanguageException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
