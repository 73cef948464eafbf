// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_write_file}: The file "&#123;file&#125;" can not be opened for writing. */
public class CantWriteFileException extends CantOpenFileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantWriteFileException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantWriteFileException(String message, Map<String, String> parameters) {
    this("cant_write_file", message, parameters);
  }

  CantWriteFileException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
