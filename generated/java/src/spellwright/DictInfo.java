// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * A dictionary that can be opened.
 *
 * @param name What to give as {@code master}.
 * @param code Its language, and perhaps its region: {@code en}, {@code en_GB}.
 * @param variety What tells it from others of its language and size.
 * @param size From 10, tiny, to 90, everything. 60 is usual.
 * @param sizeCode The size as two digits.
 * @param module The module.
 */
public record DictInfo(
    String name,
    String code,
    String variety,
    int size,
    String sizeCode,
    ModuleInfo module) {}
