// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_read_dir}: The directory "&#123;dir&#125;" can not be opened for reading. */
public class CantReadDirException extends DirException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantReadDirException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantReadDirException(String message, Map<String, String> parameters) {
    this("cant_read_dir", message, parameters);
  }

  CantReadDirException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
