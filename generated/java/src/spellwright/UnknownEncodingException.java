// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code unknown_encoding}: The encoding "&#123;encod&#125;" is not known. */
public class UnknownEncodingException extends EncodingException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public UnknownEncodingException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public UnknownEncodingException(String message, Map<String, String> parameters) {
    this("unknown_encoding", message, parameters);
  }

  UnknownEncodingException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }
}
