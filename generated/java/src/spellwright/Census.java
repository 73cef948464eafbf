// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/**
 * A document's unknown words, in lower case, as evidence of its project's terms.
 *
 * @param prose Those of its prose, whose standing its findings depend on.
 * @param code The names in its code.
 * @param mentions Those of its text that is not checked, such as a YAML value. It may be
 *     null.
 */
public record Census(List<String> prose, List<String> code, List<String> mentions) {
  /**
   * Leaves the other fields out.
   *
   * @param prose Those of its prose, whose standing its findings depend on.
   * @param code The names in its code.
   */
  public Census(List<String> prose, List<String> code) {
    this(prose, code, null);
  }

  /**
   * Begins one whose other fields can be set by name.
   *
   * @param prose Those of its prose, whose standing its findings depend on.
   * @param code The names in its code.
   * @return A builder.
   */
  public static Builder builder(List<String> prose, List<String> code) {
    return new Builder(prose, code);
  }

  /** Builds a {@code Census}. */
  public static final class Builder {
    private final List<String> prose;
    private final List<String> code;
    private List<String> mentions = null;

    private Builder(List<String> prose, List<String> code) {
      this.prose = prose;
      this.code = code;
    }

    /**
     * Sets the mentions.
     *
     * @param mentions Those of its text that is not checked, such as a YAML value. It may be
     *     null.
     * @return This builder.
     */
    public Builder mentions(List<String> mentions) {
      this.mentions = mentions;
      return this;
    }

    /** {@return the record, with what has been set} */
    public Census build() {
      return new Census(prose, code, mentions);
    }
  }
}
