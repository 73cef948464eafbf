// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * The values of a filter's own options, by name. It throws for a name or a type that was not
 * declared.
 */
public interface FilterOptions {
  /**
   * A {@code bool} option.
   *
   * @param name The name.
   * @return A {@code bool} option.
   */
  boolean flag(String name);

  /**
   * An {@code int} option.
   *
   * @param name The name.
   * @return An {@code int} option.
   */
  int number(String name);

  /**
   * A {@code string} option.
   *
   * @param name The name.
   * @return A {@code string} option.
   */
  String text(String name);

  /**
   * A {@code list} option.
   *
   * @param name The name.
   * @return A {@code list} option.
   */
  List<String> list(String name);
}
