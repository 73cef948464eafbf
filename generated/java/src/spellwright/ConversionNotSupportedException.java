// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code conversion_not_supported}: The conversion from "&#123;encod&#125;" to
 * "&#123;encod2&#125;" is not supported.
 */
public class ConversionNotSupportedException extends EncodingException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public ConversionNotSupportedException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public ConversionNotSupportedException(String message, Map<String, String> parameters) {
    this("conversion_not_supported", message, parameters);
  }

  ConversionNotSupportedException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its encod2.
   *
   * @return The encod2.
   */
  public final String getEncod2() {
    return textOf("encod2");
  }
}
