// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** Why a document is not checked. */
public enum SkipReason {
  /** It is data, and not prose. */
  DATA("data"),
  /** It is mostly in another language. */
  LANGUAGE("language");

  private final String text;

  SkipReason(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
