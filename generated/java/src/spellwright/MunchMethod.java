// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** How hard {@code munchList} works. */
public enum MunchMethod {
  /** One pass, in the order of the words. */
  SIMPLE("simple"),
  /** The entries that cover the most come first, and a stem is listed once. */
  SINGLE("single"),
  /** A stem may be listed twice, with prefixes and with suffixes that do not combine. */
  MULTI("multi");

  private final String text;

  MunchMethod(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
