// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * An option of your own filter. It becomes the key {@code FILTER-NAME}, which is set like any
 * other.
 *
 * @param name The name.
 * @param type The type.
 * @param description The description.
 * @param defaults A list's items, or any other type's one value, as a configuration file has
 *     it. It may be null.
 */
public record FilterOption(String name, KeyInfoType type, String description, List<String> defaults) {
  /**
   * Leaves the other fields out.
   *
   * @param name The name.
   * @param type The type.
   * @param description The description.
   */
  public FilterOption(String name, KeyInfoType type, String description) {
    this(name, type, description, null);
  }

  /**
   * Begins one whose other fields can be set by name.
   *
   * @param name The name.
   * @param type The type.
   * @param description The description.
   * @return A builder.
   */
  public static Builder builder(String name, KeyInfoType type, String description) {
    return new Builder(name, type, description);
  }

  /** Builds a {@code FilterOption}. */
  public static final class Builder {
    private final String name;
    private final KeyInfoType type;
    private final String description;
    private List<String> defaults = null;

    private Builder(String name, KeyInfoType type, String description) {
      this.name = name;
      this.type = type;
      this.description = description;
    }

    /**
     * Sets the defaults.
     *
     * @param defaults A list's items, or any other type's one value, as a configuration file has
     *     it. It may be null.
     * @return This builder.
     */
    public Builder defaults(List<String> defaults) {
      this.defaults = defaults;
      return this;
    }

    /** {@return the record, with what has been set} */
    public FilterOption build() {
      return new FilterOption(name, type, description, defaults);
    }
  }
}
