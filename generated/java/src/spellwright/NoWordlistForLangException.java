// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code no_wordlist_for_lang}: No word lists can be found for the language
 * "&#123;lang&#125;".
 */
public class NoWordlistForLangException extends LanguageRelatedException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public NoWordlistForLangException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public NoWordlistForLangException(String message, Map<String, String> parameters) {
    this("no_wordlist_for_lang", message, parameters);
  }

  NoWordlistForLangException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
