// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** What is wrong with a word. */
public enum FindingKind {
  /** It is in no dictionary. */
  MISSPELLING("misspelling"),
  /** It repeats the word before it. */
  DOUBLED("doubled"),
  /** It exists, but another was probably meant. Only under {@code real-words}. */
  WRONG_WORD("wrong-word");

  private final String text;

  FindingKind(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
