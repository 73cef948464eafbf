// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code missing_magic}: "&#123;mode&#125;": no magic expression available for magic
 * "&#123;magic&#125;".
 */
public class MissingMagicException extends FilterModeMagicException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public MissingMagicException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public MissingMagicException(String message, Map<String, String> parameters) {
    this("missing_magic", message, parameters);
  }

  MissingMagicException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
