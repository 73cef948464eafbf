// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** How a check ended. */
public enum SpellOutcome {
  /** It reached the end. */
  FINISHED("finished"),
  /** It was stopped, with its corrections kept. */
  STOPPED("stopped"),
  /** It was cancelled, with its corrections dropped. */
  CANCELLED("cancelled");

  private final String text;

  SpellOutcome(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
