// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * The description of a configuration key.
 *
 * @param name As in a configuration file, with hyphens.
 * @param type The type.
 * @param defaultValue It may refer to other keys. A list's items have colons between them.
 * @param description An internal key has none. It may be null.
 * @param flags 1: may change on a live speller. 4: hidden. 16: common.
 * @param otherData Free for the owner of an extra key.
 */
public record KeyInfo(
    String name,
    KeyInfoType type,
    String defaultValue,
    String description,
    int flags,
    int otherData) {
  /**
   * Leaves the other fields out.
   *
   * @param name As in a configuration file, with hyphens.
   * @param type The type.
   * @param defaultValue It may refer to other keys. A list's items have colons between them.
   * @param flags 1: may change on a live speller. 4: hidden. 16: common.
   * @param otherData Free for the owner of an extra key.
   */
  public KeyInfo(String name, KeyInfoType type, String defaultValue, int flags, int otherData) {
    this(name, type, defaultValue, null, flags, otherData);
  }

  /**
   * Begins one whose other fields can be set by name.
   *
   * @param name As in a configuration file, with hyphens.
   * @param type The type.
   * @param defaultValue It may refer to other keys. A list's items have colons between them.
   * @param flags 1: may change on a live speller. 4: hidden. 16: common.
   * @param otherData Free for the owner of an extra key.
   * @return A builder.
   */
  public static Builder builder(
      String name,
      KeyInfoType type,
      String defaultValue,
      int flags,
      int otherData) {
    return new Builder(name, type, defaultValue, flags, otherData);
  }

  /** Builds a {@code KeyInfo}. */
  public static final class Builder {
    private final String name;
    private final KeyInfoType type;
    private final String defaultValue;
    private final int flags;
    private final int otherData;
    private String description = null;

    private Builder(String name, KeyInfoType type, String defaultValue, int flags, int otherData) {
      this.name = name;
      this.type = type;
      this.defaultValue = defaultValue;
      this.flags = flags;
      this.otherData = otherData;
    }

    /**
     * Sets the description.
     *
     * @param description An internal key has none. It may be null.
     * @return This builder.
     */
    public Builder description(String description) {
      this.description = description;
      return this;
    }

    /** {@return the record, with what has been set} */
    public KeyInfo build() {
      return new KeyInfo(name, type, defaultValue, description, flags, otherData);
    }
  }
}
