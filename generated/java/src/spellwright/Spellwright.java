// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.Optional;

/** The functions and constants of spellwright. */
public final class Spellwright {
  private Spellwright() {}

  /**
   * Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
   * comment.
   *
   * @param line The line.
   * @return The setting line, if there is one.
   */
  public static Optional<SettingLine> parseSetting(String line) {
    return new NativeCall("parse setting(string) optional setting line")
        .put(Wire.STRING, line)
        .finish(Wire.maybe(WireTypes.SETTING_LINE));
  }

  /**
   * The dictionaries that a speller with this config could open, by name.
   *
   * @param config The config.
   * @return The dictionaries that a speller with this config could open.
   */
  public static List<DictInfo> listDictionaries(Config config) {
    return new NativeCall("list dictionaries(config) dict info list")
        .put(WireTypes.CONFIG, config)
        .finish(Wire.list(WireTypes.DICT_INFO));
  }

  /**
   * The speller modules.
   *
   * @param config The config.
   * @return The speller modules.
   */
  public static List<ModuleInfo> listModules(Config config) {
    return new NativeCall("list modules(config) module info list")
        .put(WireTypes.CONFIG, config)
        .finish(Wire.list(WireTypes.MODULE_INFO));
  }

  /**
   * A replacement as it is written before some text. The dot that ends an abbreviation is left out
   * before one that ends the sentence. The cursor, the session and a review do this themselves.
   *
   * @param replacement The replacement.
   * @param after What follows the word. Only its first character counts.
   * @return A replacement as it is written before some text.
   */
  public static String fitReplacement(String replacement, String after) {
    return new NativeCall("fit replacement(string, string) string")
        .put(Wire.STRING, replacement)
        .put(Wire.STRING, after)
        .finish(Wire.STRING);
  }

  /**
   * Adds a filter that the {@code filter} key can name from now on, and its options as keys.
   *
   * @param definition The definition.
   */
  public static void registerFilter(FilterDefinition definition) {
    new NativeCall("register filter(filter definition)")
        .put(WireTypes.FILTER_DEFINITION, definition)
        .finish();
  }

  /**
   * The name and the description of each filter that this config can name.
   *
   * @param config The config.
   * @return The name and the description of each filter that this config can name.
   */
  public static List<StringPair> listFilters(Config config) {
    return new NativeCall("list filters(config) list of string pair")
        .put(WireTypes.CONFIG, config)
        .finish(Wire.list(WireTypes.STRING_PAIR));
  }

  /**
   * The name and the description of each mode that this config can name.
   *
   * @param config The config.
   * @return The name and the description of each mode that this config can name.
   */
  public static List<StringPair> listModes(Config config) {
    return new NativeCall("list modes(config) list of string pair")
        .put(WireTypes.CONFIG, config)
        .finish(Wire.list(WireTypes.STRING_PAIR));
  }

  /**
   * The version of Aspell that this library stands in for, and then its own.
   *
   * @return The version of Aspell that this library stands in for.
   */
  public static String versionString() {
    return new NativeCall("version string() string").finish(Wire.STRING);
  }

  /**
   * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
   * spellers are not affected. False if there is no cache of that name.
   *
   * @return The result.
   */
  public static boolean resetCache() {
    return resetCache(null);
  }

  /**
   * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
   * spellers are not affected. False if there is no cache of that name.
   *
   * @param which {@code dictionary}, {@code language}, {@code keyboard}, {@code encode} or
   *     {@code decode}. All of them when omitted. It may be null.
   * @return The result.
   */
  public static boolean resetCache(String which) {
    return new NativeCall("reset cache(optional string) bool")
        .put(Wire.optional(Wire.STRING), which)
        .finish(Wire.BOOL);
  }
}
