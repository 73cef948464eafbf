// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/** Works on word lists with one language's affixes, sounds and alphabet. */
public final class WordTools implements AutoCloseable {
  final NativeHandle handle;

  WordTools(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * Tools for the language that {@code config} selects. If it has no dictionary yet, or {@code
   * local-data-dir} is set, the language comes from Aspell's {@code LANG.dat}.
   *
   * @param config The config.
   */
  public WordTools(Config config) {
    this(new NativeCall("word tools.create(config) word tools").put(WireTypes.CONFIG, config).make());
  }

  /**
   * Every word that an entry stands for.
   *
   * @param entry The entry.
   * @return Every word that an entry stands for.
   */
  public List<String> expand(String entry) {
    return expand(entry, 0L);
  }

  /**
   * Every word that an entry stands for.
   *
   * @param entry The entry.
   * @param limit If not 0, a suffix that leaves this many letters as they are stays a flag.
   * @return Every word that an entry stands for.
   */
  public List<String> expand(String entry, long limit) {
    return new NativeCall("word tools.expand(string, unsigned int) list of string", handle)
        .put(Wire.STRING, entry)
        .put(Wire.UNSIGNED, limit)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * Every entry that could stand for a word, whether or not its stem is a word.
   *
   * @param word The word.
   * @return Every entry that could stand for a word.
   */
  public List<String> munch(String word) {
    return new NativeCall("word tools.munch(string) list of string", handle)
        .put(Wire.STRING, word)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * Few entries that stand for just these words.
   *
   * @param words The words.
   * @return The items.
   */
  public List<String> munchList(List<String> words) {
    return munchList(words, MunchMethod.SINGLE, false);
  }

  /**
   * Few entries that stand for just these words.
   *
   * @param words The words.
   * @param method The method.
   * @return The items.
   */
  public List<String> munchList(List<String> words, MunchMethod method) {
    return munchList(words, method, false);
  }

  /**
   * Few entries that stand for just these words.
   *
   * @param words The words.
   * @param method The method.
   * @param keep Whether a flag stays when other entries cover its words.
   * @return The items.
   */
  public List<String> munchList(List<String> words, MunchMethod method, boolean keep) {
    return new NativeCall("word tools.munch list(list of string, munch method, bool) list of string", handle)
        .put(Wire.list(Wire.STRING), words)
        .put(WireTypes.MUNCH_METHOD, method)
        .put(Wire.BOOL, keep)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * Joins neighboring entries of one word, or of a word and its capitalized form, into one with the
   * flags of all.
   *
   * @param entries The entries.
   * @return The items.
   */
  public List<String> combine(List<String> entries) {
    return new NativeCall("word tools.combine(list of string) list of string", handle)
        .put(Wire.list(Wire.STRING), entries)
        .finish(Wire.list(Wire.STRING));
  }

  /**
   * The language's affix rules. They are its own file, or for a compiled dictionary a listing in
   * that format.
   *
   * @return The language's affix rules.
   */
  public byte[] affixFile() {
    return new NativeCall("word tools.affix file() bytes", handle).finish(Wire.BYTES);
  }

  /**
   * The code for how a word sounds.
   *
   * @param word The word.
   * @return The code for how a word sounds.
   */
  public String soundslike(String word) {
    return new NativeCall("word tools.soundslike(string) string", handle)
        .put(Wire.STRING, word)
        .finish(Wire.STRING);
  }

  /**
   * Weeds a list out, as {@code validate-words}, {@code skip-invalid-words} and the keys beside
   * them say.
   *
   * @param entries The entries.
   * @return The cleaned list.
   */
  public CleanedList clean(List<String> entries) {
    return new NativeCall("word tools.clean(list of string) cleaned list", handle)
        .put(Wire.list(Wire.STRING), entries)
        .finish(WireTypes.CLEANED_LIST);
  }

  /**
   * A compiled dictionary of the entries, for {@code master}, {@code extra-dicts} or {@code
   * fromBytes}.
   *
   * @param entries The entries.
   * @return A compiled dictionary of the entries.
   */
  public byte[] compile(List<String> entries) {
    return new NativeCall("word tools.compile(list of string) bytes", handle)
        .put(Wire.list(Wire.STRING), entries)
        .finish(Wire.BYTES);
  }

  /**
   * The encoding that "none" stands for.
   *
   * @return The encoding that "none" stands for.
   */
  public String dictionaryEncoding() {
    return new NativeCall("word tools.dictionary encoding() string", handle).finish(Wire.STRING);
  }

  /**
   * The 8-bit encoding in which this language's files were usually saved before UTF-8.
   *
   * @return The 8-bit encoding in which this language's files were usually saved before UTF-8.
   */
  public String legacyEncoding() {
    return new NativeCall("word tools.legacy encoding() string", handle).finish(Wire.STRING);
  }

  /**
   * The entries of the main dictionary.
   *
   * @return The entries of the main dictionary.
   */
  public List<String> entries() {
    return new NativeCall("word tools.entries() list of string", handle).finish(Wire.list(Wire.STRING));
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
