// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_read_file}: The file "&#123;file&#125;" can not be opened for reading. */
public class CantReadFileException extends CantOpenFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantReadFileException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantReadFileException(String message, Map<String, String> parameters) {
    this("cant_read_file", message, parameters);
  }

  CantReadFileException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
