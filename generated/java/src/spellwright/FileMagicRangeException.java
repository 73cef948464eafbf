// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code file_magic_range}: "&#123;mode&#125;": no range for magic search given for
 * magic "&#123;magic&#125;".
 */
public class FileMagicRangeException extends FilterModeMagicException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public FileMagicRangeException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public FileMagicRangeException(String message, Map<String, String> parameters) {
    this("file_magic_range", message, parameters);
  }

  FileMagicRangeException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
