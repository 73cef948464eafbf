// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * A piece of a document, of whole lines, as a filter gets it. No change moves a character, so
 * every index is also an index in the original.
 */
public interface FilterText {
  /**
   * The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave.
   *
   * @return The text as it is now.
   */
  String value();

  /**
   * Hides a range from the checker. Line ends stay.
   *
   * @param start The start.
   * @param end The end.
   */
  void blank(int start, int end);

  /**
   * Makes a range read as {@code decoded}, which must be no longer than it. A word goes on through
   * it.
   *
   * @param start The start.
   * @param end The end.
   * @param decoded The decoded.
   */
  void decode(int start, int end, String decoded);
}
