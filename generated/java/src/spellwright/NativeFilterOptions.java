// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/** A {@code FilterOptions} that came from the engine. */
final class NativeFilterOptions implements FilterOptions, AutoCloseable {
  final NativeHandle handle;

  NativeFilterOptions(NativeHandle handle) {
    this.handle = handle;
  }

  @Override
  public boolean flag(String name) {
    return new NativeCall("filter options.flag(string) bool", handle)
        .put(Wire.STRING, name)
        .finish(Wire.BOOL);
  }

  @Override
  public int number(String name) {
    return new NativeCall("filter options.number(string) int", handle)
        .put(Wire.STRING, name)
        .finish(Wire.INT);
  }

  @Override
  public String text(String name) {
    return new NativeCall("filter options.text(string) string", handle)
        .put(Wire.STRING, name)
        .finish(Wire.STRING);
  }

  @Override
  public List<String> list(String name) {
    return new NativeCall("filter options.list(string) list of string", handle)
        .put(Wire.STRING, name)
        .finish(Wire.list(Wire.STRING));
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
