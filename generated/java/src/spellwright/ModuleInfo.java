// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * A speller module. There is one, named {@code default}.
 *
 * @param name The name.
 * @param order The order.
 * @param libraryFolder The library folder. It may be null.
 * @param dictionaryFolders The dictionary folders.
 * @param dictionaryExtensions The dictionary extensions.
 */
public record ModuleInfo(
    String name,
    double order,
    String libraryFolder,
    List<String> dictionaryFolders,
    List<String> dictionaryExtensions) {
  /**
   * Leaves the other fields out.
   *
   * @param name The name.
   * @param order The order.
   * @param dictionaryFolders The dictionary folders.
   * @param dictionaryExtensions The dictionary extensions.
   */
  public ModuleInfo(
      String name,
      double order,
      List<String> dictionaryFolders,
      List<String> dictionaryExtensions) {
    this(name, order, null, dictionaryFolders, dictionaryExtensions);
  }
}
