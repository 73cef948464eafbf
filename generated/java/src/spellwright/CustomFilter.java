// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * Your own filter, at work on one document, which it gets in pieces of whole lines. It needs at
 * least one of {@code decode}, {@code process} and {@code encode}.
 */
public interface CustomFilter {
  /**
   * Whether it has the optional method "decode".
   *
   * @return Whether it has the optional method "decode".
   */
  default boolean hasDecode() {
    return NativeCallback.overrides(this, CustomFilter.class, "decode");
  }

  /**
   * Makes the format's escapes read as the characters that they stand for. It runs before all other
   * filters.
   *
   * @param text The text.
   */
  default void decode(FilterText text) {
    throw new UnsupportedOperationException("decode");
  }

  /**
   * Whether it has the optional method "process".
   *
   * @return Whether it has the optional method "process".
   */
  default boolean hasProcess() {
    return NativeCallback.overrides(this, CustomFilter.class, "process");
  }

  /**
   * Hides what is not prose. It runs after the built-in filters of formats.
   *
   * @param text The text.
   */
  default void process(FilterText text) {
    throw new UnsupportedOperationException("process");
  }

  /**
   * Whether it has the optional method "encode".
   *
   * @return Whether it has the optional method "encode".
   */
  default boolean hasEncode() {
    return NativeCallback.overrides(this, CustomFilter.class, "encode");
  }

  /**
   * Writes a replacement in the format. It is the reverse of {@code decode}.
   *
   * @param word The word.
   * @return The result.
   */
  default String encode(String word) {
    throw new UnsupportedOperationException("encode");
  }

  /**
   * Whether it has the optional method "save".
   *
   * @return Whether it has the optional method "save".
   */
  default boolean hasSave() {
    return NativeCallback.overrides(this, CustomFilter.class, "save");
  }

  /**
   * All that it carries from one piece to the next, so that checking can resume from here.
   *
   * @return The result.
   */
  default String save() {
    throw new UnsupportedOperationException("save");
  }

  /**
   * Whether it has the optional method "restore".
   *
   * @return Whether it has the optional method "restore".
   */
  default boolean hasRestore() {
    return NativeCallback.overrides(this, CustomFilter.class, "restore");
  }

  /**
   * Goes back to what {@code save} gave.
   *
   * @param state The state.
   */
  default void restore(String state) {
    throw new UnsupportedOperationException("restore");
  }
}
