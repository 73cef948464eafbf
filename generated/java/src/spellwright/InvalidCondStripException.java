// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code invalid_cond_strip}: The condition "&#123;cond&#125;" does not guarantee that
 * "&#123;strip&#125;" can always be stripped.
 */
public class InvalidCondStripException extends AffixException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InvalidCondStripException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InvalidCondStripException(String message, Map<String, String> parameters) {
    this("invalid_cond_strip", message, parameters);
  }

  InvalidCondStripException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its cond.
   *
   * @return The cond.
   */
  public final String getCond() {
    return textOf("cond");
  }

  /**
   * Gives its strip.
   *
   * @return The strip.
   */
  public final String getStrip() {
    return textOf("strip");
  }
}
