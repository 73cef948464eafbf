// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Iterator;
import java.util.List;

/**
 * Values for the configuration keys. A speller's own config is live: a change takes effect at
 * once, or is refused.
 */
public final class Config implements AutoCloseable, Cloneable, Iterable<StringPair> {
  final NativeHandle handle;

  Config(NativeHandle handle) {
    this.handle = handle;
  }

  /** A config with every key at its default. */
  public Config() {
    this(new NativeCall("config.create() config").make());
  }

  /**
   * A copy that changes independently.
   *
   * @return A copy that changes independently.
   */
  @Override
  public Config clone() {
    return new Config(new NativeCall("config.clone() config", handle).make());
  }

  /**
   * Makes this a copy of {@code other}.
   *
   * @param other The other.
   */
  public void assign(Config other) {
    new NativeCall("config.assign(config)", handle).put(WireTypes.CONFIG, other).finish();
  }

  /**
   * Sets a key, as a line of a configuration file would. The key may have a prefix: {@code dont-},
   * {@code disable-} or {@code enable-} for a boolean; {@code add-}, {@code rem-}, {@code remove-},
   * {@code clear-} or {@code lset-} for a list; {@code reset-} for any.
   *
   * @param key The key.
   */
  public void replace(String key) {
    replace(key, "");
  }

  /**
   * Sets a key, as a line of a configuration file would. The key may have a prefix: {@code dont-},
   * {@code disable-} or {@code enable-} for a boolean; {@code add-}, {@code rem-}, {@code remove-},
   * {@code clear-} or {@code lset-} for a list; {@code reset-} for any.
   *
   * @param key The key.
   * @param value The value.
   */
  public void replace(String key, String value) {
    new NativeCall("config.replace(string, string)", handle)
        .put(Wire.STRING, key)
        .put(Wire.STRING, value)
        .finish();
  }

  /**
   * Sets several keys. If one is refused, none is set.
   *
   * @param options The options.
   */
  public void apply(Options options) {
    new NativeCall("config.apply(options)", handle).put(Options.WIRE, options).finish();
  }

  /**
   * Puts a key back to its default.
   *
   * @param key The key.
   */
  public void remove(String key) {
    new NativeCall("config.remove(string)", handle).put(Wire.STRING, key).finish();
  }

  /**
   * Whether a key has been set.
   *
   * @param key The key.
   * @return Whether a key has been set.
   */
  public boolean have(String key) {
    return new NativeCall("config.have(string) bool", handle).put(Wire.STRING, key).finish(Wire.BOOL);
  }

  /**
   * The value of any key but a list, as text.
   *
   * @param key The key.
   * @return The value of any key but a list.
   */
  public String retrieve(String key) {
    return new NativeCall("config.retrieve(string) string", handle)
        .put(Wire.STRING, key)
        .finish(Wire.STRING);
  }

  /**
   * The value of a boolean key.
   *
   * @param key The key.
   * @return The value of a boolean key.
   */
  public boolean retrieveBool(String key) {
    return new NativeCall("config.retrieve bool(string) bool", handle)
        .put(Wire.STRING, key)
        .finish(Wire.BOOL);
  }

  /**
   * The value of an integer key.
   *
   * @param key The key.
   * @return The value of an integer key.
   */
  public int retrieveInt(String key) {
    return new NativeCall("config.retrieve int(string) int", handle).put(Wire.STRING, key).finish(Wire.INT);
  }

  /**
   * The items of a list key.
   *
   * @param key The key.
   * @return The items of a list key.
   */
  public List<String> retrieveList(String key) {
    return new NativeCall("config.retrieve list(string) list of string", handle)
        .put(Wire.STRING, key)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * A key's default, with its references to other keys filled in.
   *
   * @param key The key.
   * @return A key's default.
   */
  public String getDefault(String key) {
    return new NativeCall("config.get default(string) string", handle)
        .put(Wire.STRING, key)
        .finish(Wire.STRING);
  }

  /**
   * The description of a key.
   *
   * @param key The key.
   * @return The description of a key.
   */
  public KeyInfo keyInfo(String key) {
    return new NativeCall("config.key info(string) key info", handle)
        .put(Wire.STRING, key)
        .finish(WireTypes.KEY_INFO);
  }

  /**
   * The description of every key.
   *
   * @return The description of every key.
   */
  public List<KeyInfo> possibleElements() {
    return possibleElements(true);
  }

  /**
   * The description of every key.
   *
   * @param includeExtra Whether the keys of {@code setExtra} are included.
   * @return The description of every key.
   */
  public List<KeyInfo> possibleElements(boolean includeExtra) {
    return new NativeCall("config.possible elements(bool) key info enumeration", handle)
        .put(Wire.BOOL, includeExtra)
        .finish(Wire.list(WireTypes.KEY_INFO));
  }

  /**
   * The keys that have been set, and their values.
   *
   * @return The keys that have been set.
   */
  public List<StringPair> elements() {
    return new NativeCall("config.elements() string pair enumeration", handle)
        .finish(Wire.list(WireTypes.STRING_PAIR));
  }

  /**
   * Makes this config accept an application's own keys, in place of any that were given before.
   *
   * @param keys The keys.
   */
  public void setExtra(List<KeyInfo> keys) {
    new NativeCall("config.set extra(list of key info)", handle)
        .put(Wire.list(WireTypes.KEY_INFO), keys)
        .finish();
  }

  /**
   * Reads {@code aspell.conf}, {@code ~/.aspell.conf} and {@code ASPELL_CONF}, in that order,
   * beneath what has been set here. A speller does this by itself.
   */
  public void readSettings() {
    new NativeCall("config.read settings()", handle).finish();
  }

  /**
   * Sets the keys of a configuration file.
   *
   * @param path The path.
   */
  public void readFile(String path) {
    new NativeCall("config.read file(string)", handle).put(Wire.STRING, path).finish();
  }

  /**
   * A message for each key that has been set but has no effect.
   *
   * @return A message for each key that has been set but has no effect.
   */
  public List<String> warnings() {
    return new NativeCall("config.warnings() string enumeration", handle).finish(Wire.list(Wire.STRING));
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
