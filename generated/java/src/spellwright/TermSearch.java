// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/** A quick way to pass over the documents whose censuses cannot have any of some terms. */
public final class TermSearch implements AutoCloseable {
  final NativeHandle handle;

  TermSearch(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * A search for terms of a census's prose.
   *
   * @param terms The terms.
   */
  public TermSearch(List<String> terms) {
    this(new NativeCall("term search.create(list of string) term search")
        .put(Wire.list(Wire.STRING), terms)
        .make());
  }

  /**
   * Whether a document may bear on any of them. It is never false of one that does.
   *
   * @param text The text.
   * @return Whether a document may bear on any of them.
   */
  public boolean matches(String text) {
    return new NativeCall("term search.matches(string) bool", handle)
        .put(Wire.STRING, text)
        .finish(Wire.BOOL);
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
