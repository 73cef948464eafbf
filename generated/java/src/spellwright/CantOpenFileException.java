// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_open_file}: The file "&#123;file&#125;" can not be opened */
public class CantOpenFileException extends FileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantOpenFileException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantOpenFileException(String message, Map<String, String> parameters) {
    this("cant_open_file", message, parameters);
  }

  CantOpenFileException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
