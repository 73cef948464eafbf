// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The error {@code corrupt_affix}: Affix '&#123;aff&#125;' is corrupt. */
public class CorruptAffixException extends AffixException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public CorruptAffixException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public CorruptAffixException(String message, Map<String, String> parameters) {
    this("corrupt_affix", message, parameters);
  }

  CorruptAffixException(String code, String message, Map<String, String> parameters) {
    super(code, message, parameters);
  }

  /**
   * Gives its aff.
   *
   * @return The aff.
   */
  public final String getAff() {
    return textOf("aff");
  }
}
