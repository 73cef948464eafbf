// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** What was found of one word. */
public enum Verdict {
  /** It is in a dictionary or a list. */
  CORRECT("correct"),
  /** It is several correct words, under {@code run-together} or {@code camel-case}. */
  COMPOUND("compound"),
  /** It is not correct. */
  MISSPELLED("misspelled");

  private final String text;

  Verdict(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
