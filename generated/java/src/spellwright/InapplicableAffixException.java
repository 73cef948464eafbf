// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code inapplicable_affix}: The affix flag '&#123;aff&#125;' can not be applied to
 * word "&#123;word&#125;".
 */
public class InapplicableAffixException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public InapplicableAffixException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public InapplicableAffixException(String message, Map<String, String> parameters) {
    this("inapplicable_affix", message, parameters);
  }

  InapplicableAffixException(String code, String message, Map<String, String> parameters) {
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

  /**
   * Gives its word.
   *
   * @return The word.
   */
  public final String getWord() {
    return textOf("word");
  }
}
