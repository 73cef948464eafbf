// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Strings by key, in the order in which they were added. {@code add} gives a key the empty
 * string.
 */
public final class StringMap implements AutoCloseable, Cloneable, Iterable<StringPair> {
  final NativeHandle handle;

  StringMap(NativeHandle handle) {
    this.handle = handle;
  }

  /** An empty map. */
  public StringMap() {
    this(new NativeCall("string map.create() string map").make());
  }

  /**
   * Whether it has no items.
   *
   * @return Whether it has no items.
   */
  public boolean empty() {
    return new NativeCall("string map.empty() bool", handle).finish(Wire.BOOL);
  }

  /**
   * The number of items.
   *
   * @return The number of items.
   */
  public long size() {
    return new NativeCall("string map.size() unsigned int", handle).finish(Wire.UNSIGNED);
  }

  /**
   * The items, as they are now.
   *
   * @return The items.
   */
  public List<StringPair> elements() {
    return new NativeCall("string map.elements() string pair enumeration", handle)
        .finish(Wire.list(WireTypes.STRING_PAIR));
  }

  /**
   * Adds an item. False if it was there already.
   *
   * @param item The item.
   * @return The result.
   */
  public boolean add(String item) {
    return new NativeCall("string map.add(string) bool", handle).put(Wire.STRING, item).finish(Wire.BOOL);
  }

  /**
   * Removes an item. False if it was not there.
   *
   * @param item The item.
   * @return The result.
   */
  public boolean remove(String item) {
    return new NativeCall("string map.remove(string) bool", handle)
        .put(Wire.STRING, item)
        .finish(Wire.BOOL);
  }

  /**
   * Whether it has an item.
   *
   * @param item The item.
   * @return Whether it has an item.
   */
  public boolean contains(String item) {
    return new NativeCall("string map.contains(string) bool", handle)
        .put(Wire.STRING, item)
        .finish(Wire.BOOL);
  }

  /** Removes every item. */
  public void clear() {
    new NativeCall("string map.clear()", handle).finish();
  }

  /**
   * A copy that changes independently.
   *
   * @return A copy that changes independently.
   */
  @Override
  public StringMap clone() {
    return new StringMap(new NativeCall("string map.clone() string map", handle).make());
  }

  /**
   * Makes this a copy of {@code other}.
   *
   * @param other The other.
   */
  public void assign(StringMap other) {
    new NativeCall("string map.assign(string map)", handle).put(WireTypes.STRING_MAP, other).finish();
  }

  /**
   * Gives a new key its value. False, with nothing changed, if the key has one.
   *
   * @param key The key.
   * @param value The value.
   * @return The result.
   */
  public boolean insert(String key, String value) {
    return new NativeCall("string map.insert(string, string) bool", handle)
        .put(Wire.STRING, key)
        .put(Wire.STRING, value)
        .finish(Wire.BOOL);
  }

  /**
   * Gives a key its value, whether or not it has one. Always true.
   *
   * @param key The key.
   * @param value The value.
   * @return The result.
   */
  public boolean replace(String key, String value) {
    return new NativeCall("string map.replace(string, string) bool", handle)
        .put(Wire.STRING, key)
        .put(Wire.STRING, value)
        .finish(Wire.BOOL);
  }

  /**
   * The value of a key, if it has one.
   *
   * @param key The key.
   * @return The value of a key.
   */
  public Optional<String> lookup(String key) {
    return new NativeCall("string map.lookup(string) optional string", handle)
        .put(Wire.STRING, key)
        .finish(Wire.maybe(Wire.STRING));
  }

  @Override
  public Iterator<StringPair> iterator() {
    return elements().iterator();
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
