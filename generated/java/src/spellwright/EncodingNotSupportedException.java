// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code encoding_not_supported}: The encoding "&#123;encod&#125;" is not supported. */
public class EncodingNotSupportedException extends EncodingException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public EncodingNotSupportedException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public EncodingNotSupportedException(String message, Map<String, String> parameters) {
    this("encoding_not_supported", message, parameters);
  }

  EncodingNotSupportedException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
