// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** A {@code ProjectTerms} that came from the engine. */
final class NativeProjectTerms implements ProjectTerms, AutoCloseable {
  final NativeHandle handle;

  NativeProjectTerms(NativeHandle handle) {
    this.handle = handle;
  }

  @Override
  public long filesWith(String term) {
    return new NativeCall("project terms.files with(string) unsigned int", handle)
        .put(Wire.STRING, term)
        .finish(Wire.UNSIGNED);
  }

  @Override
  public boolean isName(String term) {
    return new NativeCall("project terms.is name(string) bool", handle)
        .put(Wire.STRING, term)
        .finish(Wire.BOOL);
  }

  @Override
  public boolean hasIsMentioned() {
    return new NativeCall("project terms.has is mentioned() bool", handle).finish(Wire.BOOL);
  }

  @Override
  public boolean isMentioned(String term) {
    return new NativeCall("project terms.is mentioned(string) bool", handle)
        .put(Wire.STRING, term)
        .finish(Wire.BOOL);
  }

  @Override
  public boolean hasRefersTo() {
    return new NativeCall("project terms.has refers to() bool", handle).finish(Wire.BOOL);
  }

  @Override
  public boolean refersTo(String words) {
    return new NativeCall("project terms.refers to(string) bool", handle)
        .put(Wire.STRING, words)
        .finish(Wire.BOOL);
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
