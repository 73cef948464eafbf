// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * An edit that puts a finding right.
 *
 * @param word What the word becomes. It is empty if the word is taken out.
 * @param offset The offset.
 * @param length The length.
 * @param text What goes in place of the range, in the document's format.
 */
public record Correction(String word, int offset, int length, String text) {}
