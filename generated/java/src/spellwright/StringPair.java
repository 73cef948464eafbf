// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * A key and its value.
 *
 * @param key The key.
 * @param value The value.
 */
public record StringPair(String key, String value) {}
