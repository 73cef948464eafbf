// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code language_related}. */
public class LanguageRelatedException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public LanguageRelatedException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public LanguageRelatedException(String message, Map<String, String> parameters) {
    this("language_related", message, parameters);
  }

  LanguageRelatedException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its lang.
   *
   * @return The lang.
   */
  public final String getLang() {
    return textOf("lang");
  }
}
