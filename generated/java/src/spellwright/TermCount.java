// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * What the other documents of a project say of one term.
 *
 * @param term The term.
 * @param files How many have it in their prose.
 * @param isName Whether any has it in its code.
 * @param isMentioned Whether any has it among its mentions.
 */
public record TermCount(String term, long files, boolean isName, boolean isMentioned) {}
