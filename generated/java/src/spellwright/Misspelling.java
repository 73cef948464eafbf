// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * A misspelled word and its place.
 *
 * @param word As it reads, with entities and accent macros decoded.
 * @param offset Where it starts, in the units of your language's strings: bytes in C.
 * @param length Its size in the original, in the same units.
 * @param line From 1.
 * @param column From 1, in characters.
 */
public record Misspelling(String word, int offset, int length, long line, long column) {}
