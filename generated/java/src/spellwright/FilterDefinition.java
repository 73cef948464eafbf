// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.Optional;

/** A filter of your own, for {@code registerFilter}. */
public interface FilterDefinition {
  /**
   * What the {@code filter} key calls it: lower-case words with hyphens between them.
   *
   * @return What the {@code filter} key calls it.
   */
  String name();

  /**
   * Description.
   *
   * @return The result.
   */
  String description();

  /**
   * Options.
   *
   * @return The items, if there is one.
   */
  default Optional<List<FilterOption>> options() {
    return Optional.empty();
  }

  /**
   * Makes the filter for one document.
   *
   * @param options The options.
   * @return The custom filter.
   */
  CustomFilter create(FilterOptions options);
}
