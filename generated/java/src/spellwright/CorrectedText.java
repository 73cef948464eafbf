// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * A text with its sure corrections made.
 *
 * @param text The text.
 * @param corrections In order, with their places in the text as it was given.
 */
public record CorrectedText(String text, List<Correction> corrections) {}
