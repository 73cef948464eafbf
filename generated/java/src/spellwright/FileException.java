// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code file}: &#123;file&#125;: */
public class FileException extends SpellwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public FileException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public FileException(String message, Map<String, String> parameters) {
    this("file", message, parameters);
  }

  FileException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its file.
   *
   * @return The file.
   */
  public final String getFile() {
    return textOf("file");
  }
}
