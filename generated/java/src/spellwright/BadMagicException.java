// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code bad_magic}: "&#123;mode&#125;": Magic "&#123;magic&#125;": bad regular
 * expression after location specifier; regexp reports: "&#123;regerr&#125;".
 */
public class BadMagicException extends FilterModeMagicException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadMagicException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadMagicException(String message, Map<String, String> parameters) {
    this("bad_magic", message, parameters);
  }

  BadMagicException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its regerr.
   *
   * @return The regerr.
   */
  public final String getRegerr() {
    return textOf("regerr");
  }
}
