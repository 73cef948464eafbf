// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** The type of a key's value. */
public enum KeyInfoType {
  /** Text. */
  STRING("string"),
  /** A whole number, not below zero. */
  INT("int"),
  /** True or false. */
  BOOL("bool"),
  /** Strings, which are added and removed one at a time. */
  LIST("list");

  private final String text;

  KeyInfoType(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
