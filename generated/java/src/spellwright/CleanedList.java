// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * The entries that are fit for a dictionary, and why the others are not.
 *
 * @param entries The entries.
 * @param warnings The warnings.
 */
public record CleanedList(List<String> entries, List<String> warnings) {}
