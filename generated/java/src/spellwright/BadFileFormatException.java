// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code bad_file_format}: The file "&#123;file&#125;" is not in the proper format. */
public class BadFileFormatException extends FileException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public BadFileFormatException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public BadFileFormatException(String message, Map<String, String> parameters) {
    this("bad_file_format", message, parameters);
  }

  BadFileFormatException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
