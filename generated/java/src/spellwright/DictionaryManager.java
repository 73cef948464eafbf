// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * Keeps the spellers of an application in step. A personal word, a session word or a replacement
 * that one of them is given is known to all that have the same language, and to those that join
 * later.
 */
public final class DictionaryManager implements AutoCloseable {
  final NativeHandle handle;

  DictionaryManager(NativeHandle handle) {
    this.handle = handle;
  }

  /** A manager without spellers. */
  public DictionaryManager() {
    this(new NativeCall("dictionary manager.create() dictionary manager").make());
  }

  /**
   * Lets a speller join, bringing its session words and whatever it has not saved. It can be in
   * only one manager.
   *
   * @param speller The speller.
   */
  public void addSpeller(Speller speller) {
    new NativeCall("dictionary manager.add speller(speller)", handle)
        .put(WireTypes.SPELLER, speller)
        .finish();
  }

  /**
   * Lets a speller leave, with the words that it has learned. False if it was not here.
   *
   * @param speller The speller.
   * @return The result.
   */
  public boolean removeSpeller(Speller speller) {
    return new NativeCall("dictionary manager.remove speller(speller) bool", handle)
        .put(WireTypes.SPELLER, speller)
        .finish(Wire.BOOL);
  }

  /**
   * The number of spellers that are here.
   *
   * @return The number of spellers that are here.
   */
  public long spellerCount() {
    return new NativeCall("dictionary manager.speller count() unsigned int", handle).finish(Wire.UNSIGNED);
  }

  /**
   * Saves the lists of every speller, and of those that left with something unsaved. If a file
   * fails, the rest are still saved, and the first error is returned.
   */
  public void saveAllWordLists() {
    new NativeCall("dictionary manager.save all word lists()", handle).finish();
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
