// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * The best reading of a query.
 *
 * @param text The text.
 * @param confidence From 0 to 1: how likely it is that this very text was meant.
 */
public record CorrectedQuery(String text, double confidence) {}
