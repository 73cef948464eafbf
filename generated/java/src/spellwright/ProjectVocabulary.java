// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/** The censuses of a project's documents, summed, from which the project's own terms are known. */
public final class ProjectVocabulary implements AutoCloseable {
  final NativeHandle handle;

  ProjectVocabulary(NativeHandle handle) {
    this.handle = handle;
  }

  /** The vocabulary of no document. */
  public ProjectVocabulary() {
    this(new NativeCall("project vocabulary.create() project vocabulary").make());
  }

  /**
   * The part of another vocabulary that its {@code counts} gave, as in another thread.
   *
   * @param counts The counts.
   * @return The part of another vocabulary that its {@code counts} gave.
   */
  public static ProjectVocabulary fromCounts(List<TermCount> counts) {
    return new ProjectVocabulary(new NativeCall("project vocabulary.from counts(list of term count) project vocabulary")
        .put(Wire.list(WireTypes.TERM_COUNT), counts)
        .make());
  }

  /**
   * Counts one more document.
   *
   * @param census The census.
   */
  public void add(Census census) {
    new NativeCall("project vocabulary.add(census)", handle).put(WireTypes.CENSUS, census).finish();
  }

  /**
   * Takes back a census that was added, as when its document has changed.
   *
   * @param census The census.
   */
  public void remove(Census census) {
    new NativeCall("project vocabulary.remove(census)", handle).put(WireTypes.CENSUS, census).finish();
  }

  /**
   * What a review takes. It follows later changes of the vocabulary.
   *
   * @return What a review takes.
   */
  public ProjectTerms terms() {
    return terms(null);
  }

  /**
   * What a review takes. It follows later changes of the vocabulary.
   *
   * @param own That of the document under review, if it was added. A document does not vouch
   *     for itself. It may be null.
   * @return What a review takes.
   */
  public ProjectTerms terms(Census own) {
    return new NativeProjectTerms(new NativeCall("project vocabulary.terms(optional census) project terms", handle)
        .put(Wire.optional(WireTypes.CENSUS), own)
        .make());
  }

  /**
   * All that the findings of one document depend on, as plain data.
   *
   * @param prose That of its census.
   * @param isAdded Whether its census was added, and so must not count for it.
   * @return The items.
   */
  public List<TermCount> counts(List<String> prose, boolean isAdded) {
    return new NativeCall("project vocabulary.counts(list of string, bool) list of term count", handle)
        .put(Wire.list(Wire.STRING), prose)
        .put(Wire.BOOL, isAdded)
        .finish(Wire.list(WireTypes.TERM_COUNT));
  }

  /**
   * Those of these terms whose findings a further document could change.
   *
   * @param terms The terms.
   * @return The items.
   */
  public List<String> unsettled(List<String> terms) {
    return new NativeCall("project vocabulary.unsettled(list of string) list of string", handle)
        .put(Wire.list(Wire.STRING), terms)
        .finish(Wire.list(Wire.STRING));
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
