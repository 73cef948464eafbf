// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/** The value of a configuration key. */
public sealed interface Setting {
  /**
   * A string.
   *
   * @param value a string
   */
  record Text(String value) implements Setting {}

  /**
   * A number.
   *
   * @param value a number
   */
  record Number(double value) implements Setting {}

  /**
   * True or false.
   *
   * @param value true or false
   */
  record Flag(boolean value) implements Setting {}

  /**
   * A list of strings.
   *
   * @param value a list of strings
   */
  record Texts(List<String> value) implements Setting {}

  /**
   * Makes a setting.
   *
   * @param value a string
   * @return the setting
   */
  static Setting of(String value) {
    return new Text(value);
  }

  /**
   * Makes a setting.
   *
   * @param value a number
   * @return the setting
   */
  static Setting of(double value) {
    return new Number(value);
  }

  /**
   * Makes a setting.
   *
   * @param value true or false
   * @return the setting
   */
  static Setting of(boolean value) {
    return new Flag(value);
  }

  /**
   * Makes a setting.
   *
   * @param value a list of strings
   * @return the setting
   */
  static Setting of(List<String> value) {
    return new Texts(List.copyOf(value));
  }
}
