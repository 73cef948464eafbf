// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code cant_dlopen_file}: dlopen returned "&#123;return&#125;". */
public class CantDlopenFileException extends FilterException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CantDlopenFileException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CantDlopenFileException(String message, Map<String, String> parameters) {
    this("cant_dlopen_file", message, parameters);
  }

  CantDlopenFileException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its return.
   *
   * @return The return.
   */
  public final String getReturn() {
    return textOf("return");
  }
}
