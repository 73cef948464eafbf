// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** A {@code CustomFilter} that came from the engine. */
final class NativeCustomFilter implements CustomFilter, AutoCloseable {
  final NativeHandle handle;

  NativeCustomFilter(NativeHandle handle) {
    this.handle = handle;
  }

  @Override
  public boolean hasDecode() {
    return new NativeCall("custom filter.has decode() bool", handle).finish(Wire.BOOL);
  }

  @Override
  public void decode(FilterText text) {
    new NativeCall("custom filter.decode(filter text)", handle).put(WireTypes.FILTER_TEXT, text).finish();
  }

  @Override
  public boolean hasProcess() {
    return new NativeCall("custom filter.has process() bool", handle).finish(Wire.BOOL);
  }

  @Override
  public void process(FilterText text) {
    new NativeCall("custom filter.process(filter text)", handle).put(WireTypes.FILTER_TEXT, text).finish();
  }

  @Override
  public boolean hasEncode() {
    return new NativeCall("custom filter.has encode() bool", handle).finish(Wire.BOOL);
  }

  @Override
  public String encode(String word) {
    return new NativeCall("custom filter.encode(string) string", handle)
        .put(Wire.STRING, word)
        .finish(Wire.STRING);
  }

  @Override
  public boolean hasSave() {
    return new NativeCall("custom filter.has save() bool", handle).finish(Wire.BOOL);
  }

  @Override
  public String save() {
    return new NativeCall("custom filter.save() string", handle).finish(Wire.STRING);
  }

  @Override
  public boolean hasRestore() {
    return new NativeCall("custom filter.has restore() bool", handle).finish(Wire.BOOL);
  }

  @Override
  public void restore(String state) {
    new NativeCall("custom filter.restore(string)", handle).put(Wire.STRING, state).finish();
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
