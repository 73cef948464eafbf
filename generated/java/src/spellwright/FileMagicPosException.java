// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code file_magic_pos}: "&#123;mode&#125;": no start for magic search given for magic
 * "&#123;magic&#125;".
 */
public class FileMagicPosException extends FilterModeMagicException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public FileMagicPosException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public FileMagicPosException(String message, Map<String, String> parameters) {
    this("file_magic_pos", message, parameters);
  }

  FileMagicPosException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
