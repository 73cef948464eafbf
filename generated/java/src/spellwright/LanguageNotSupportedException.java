// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code language_not_supported}: The language "&#123;lang&#125;" is not supported. */
public class LanguageNotSupportedException extends LanguageRelatedException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public LanguageNotSupportedException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public LanguageNotSupportedException(String message, Map<String, String> parameters) {
    this("language_not_supported", message, parameters);
  }

  LanguageNotSupportedException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
