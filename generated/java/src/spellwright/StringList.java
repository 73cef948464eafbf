// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Iterator;
import java.util.List;

/** Distinct strings, in the order in which they were added. */
public final class StringList implements AutoCloseable, Cloneable, Iterable<String> {
  final NativeHandle handle;

  StringList(NativeHandle handle) {
    this.handle = handle;
  }

  /** An empty list. */
  public StringList() {
    this(new NativeCall("string list.create() string list").make());
  }

  /**
   * Whether it has no items.
   *
   * @return Whether it has no items.
   */
  public boolean empty() {
    return new NativeCall("string list.empty() bool", handle).finish(Wire.BOOL);
  }

  /**
   * The number of items.
   *
   * @return The number of items.
   */
  public long size() {
    return new NativeCall("string list.size() unsigned int", handle).finish(Wire.UNSIGNED);
  }

  /**
   * The items, as they are now.
   *
   * @return The items.
   */
  public List<String> elements() {
    return new NativeCall("string list.elements() string enumeration", handle)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * Adds an item. False if it was there already.
   *
   * @param item The item.
   * @return The result.
   */
  public boolean add(String item) {
    return new NativeCall("string list.add(string) bool", handle).put(Wire.STRING, item).finish(Wire.BOOL);
  }

  /**
   * Removes an item. False if it was not there.
   *
   * @param item The item.
   * @return The result.
   */
  public boolean remove(String item) {
    return new NativeCall("string list.remove(string) bool", handle)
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
    return new NativeCall("string list.contains(string) bool", handle)
        .put(Wire.STRING, item)
        .finish(Wire.BOOL);
  }

  /** Removes every item. */
  public void clear() {
    new NativeCall("string list.clear()", handle).finish();
  }

  /**
   * A copy that changes independently.
   *
   * @return A copy that changes independently.
   */
  @Override
  public StringList clone() {
    return new StringList(new NativeCall("string list.clone() string list", handle).make());
  }

  /**
   * Makes this a copy of {@code other}.
   *
   * @param other The other.
   */
  public void assign(StringList other) {
    new NativeCall("string list.assign(string list)", handle).put(WireTypes.STRING_LIST, other).finish();
  }

  @Override
  public Iterator<String> iterator() {
    return elements().iterator();
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
