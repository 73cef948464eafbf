// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** What the censuses of a project's other documents say. A project vocabulary gives one. */
public interface ProjectTerms {
  /**
   * How many of them have the term in their prose. From nine on, the number makes no difference.
   *
   * @param term The term.
   * @return How many of them have the term in their prose.
   */
  long filesWith(String term);

  /**
   * Whether any has it in its code.
   *
   * @param term The term.
   * @return Whether any has it in its code.
   */
  boolean isName(String term);

  /**
   * Whether it has the optional method "is mentioned".
   *
   * @return Whether it has the optional method "is mentioned".
   */
  default boolean hasIsMentioned() {
    return NativeCallback.overrides(this, ProjectTerms.class, "isMentioned");
  }

  /**
   * Whether any has it among its mentions. That vouches for a word unless it is a likely typo.
   *
   * @param term The term.
   * @return Whether any has it among its mentions.
   */
  default boolean isMentioned(String term) {
    throw new UnsupportedOperationException("is mentioned");
  }

  /**
   * Whether it has the optional method "refers to".
   *
   * @return Whether it has the optional method "refers to".
   */
  default boolean hasRefersTo() {
    return NativeCallback.overrides(this, ProjectTerms.class, "refersTo");
  }

  /**
   * Whether the review of any of them says so. It is asked only before a heading is fixed.
   *
   * @param words The words.
   * @return Whether the review of any of them says so.
   */
  default boolean refersTo(String words) {
    throw new UnsupportedOperationException("refers to");
  }
}
