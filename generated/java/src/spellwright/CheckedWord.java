// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * Any word of a document, and the verdict on it.
 *
 * @param word The word.
 * @param offset The offset.
 * @param length The length.
 * @param verdict The verdict.
 */
public record CheckedWord(String word, int offset, int length, Verdict verdict) {}
