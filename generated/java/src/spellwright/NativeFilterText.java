// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** A {@code FilterText} that came from the engine. */
final class NativeFilterText implements FilterText, AutoCloseable {
  final NativeHandle handle;

  NativeFilterText(NativeHandle handle) {
    this.handle = handle;
  }

  @Override
  public String value() {
    return new NativeCall("filter text.value() string", handle).finish(Wire.STRING);
  }

  @Override
  public void blank(int start, int end) {
    new NativeCall("filter text.blank(offset, offset)", handle)
        .put(Wire.OFFSET, start)
        .put(Wire.OFFSET, end)
        .finish();
  }

  @Override
  public void decode(int start, int end, String decoded) {
    new NativeCall("filter text.decode(offset, offset, string)", handle)
        .put(Wire.OFFSET, start)
        .put(Wire.OFFSET, end)
        .put(Wire.STRING, decoded)
        .finish();
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
