// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code unknown_soundslike}: The soundslike "&#123;sl&#125;" is not known. */
public class UnknownSoundslikeException extends LanguageRelatedException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public UnknownSoundslikeException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public UnknownSoundslikeException(String message, Map<String, String> parameters) {
    this("unknown_soundslike", message, parameters);
  }

  UnknownSoundslikeException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its sl.
   *
   * @return The sl.
   */
  public final String getSl() {
    return textOf("sl");
  }
}
