// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code dir}. */
public class DirException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public DirException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public DirException(String message, Map<String, String> parameters) {
    this("dir", message, parameters);
  }

  DirException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its dir.
   *
   * @return The dir.
   */
  public final String getDir() {
    return textOf("dir");
  }
}
