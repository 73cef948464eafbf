// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * A word that is worth a person's look, and its place.
 *
 * @param kind The kind.
 * @param word As it reads, with entities and accent macros decoded.
 * @param offset The offset.
 * @param length The length.
 * @param line From 1.
 * @param column From 1, in characters.
 */
public record Finding(FindingKind kind, String word, int offset, int length, long line, long column) {}
