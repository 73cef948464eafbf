// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * A correction, and how likely it is.
 *
 * @param word The word.
 * @param probability That this word was meant, given that the word which was typed is a
 *     misspelling.
 */
public record ScoredSuggestion(String word, double probability) {}
