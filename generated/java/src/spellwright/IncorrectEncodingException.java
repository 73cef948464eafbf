// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/**
 * The error {@code incorrect_encoding}: The file "&#123;file&#125;" is not in the proper format.
 * Expected the file to be in "&#123;exp&#125;" not "&#123;got&#125;".
 */
public class IncorrectEncodingException extends AffixException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one for a callback to throw.
   *
   * @param message What went wrong.
   */
  public IncorrectEncodingException(String message) {
    this(message, Map.of());
  }

  /**
   * Makes one with parameters.
   *
   * @param message What went wrong.
   * @param parameters What the message is about.
   */
  public IncorrectEncodingException(String message, Map<String, String> parameters) {
    this("incorrect_encoding", message, parameters);
  }

  IncorrectEncodingException(String code, String message, Map<String, String> parameters) {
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

  /**
   * Gives its exp.
   *
   * @return The exp.
   */
  public final String getExp() {
    return textOf("exp");
  }

  /**
   * Gives its got.
   *
   * @return The got.
   */
  public final String getGot() {
    return textOf("got");
  }
}
