// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** What to do about a misspelling. */
public enum SpellAction {
  /** Put the replacement in its place. */
  REPLACE("replace"),
  /** Do so here, and wherever this session meets the word again. */
  REPLACE_ALL("replace-all"),
  /** Leave it. */
  IGNORE("ignore"),
  /** Leave it, and add it to the speller's session list. */
  IGNORE_ALL("ignore-all"),
  /** Leave it, and add it to the personal list. */
  ADD("add"),
  /** End the check here, and keep the corrections. */
  STOP("stop"),
  /** End the check here, and drop the corrections. */
  CANCEL("cancel");

  private final String text;

  SpellAction(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
