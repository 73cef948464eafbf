// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * One line of a configuration file.
 *
 * @param name In lower case.
 * @param value The value.
 * @param raw The value with its backslashes still in it.
 */
public record SettingLine(String name, String value, String raw) {}
