// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.Optional;

/**
 * The findings of a cursor's document: its misspellings, less the data, the code and the jargon
 * among them. It follows the cursor's edits, and reads again only the lines that they affect.
 */
public final class Review implements AutoCloseable {
  final NativeHandle handle;

  Review(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * A review by {@code linter}, which must have the same speller as {@code cursor}.
   *
   * @param linter The linter.
   * @param cursor The cursor.
   */
  public Review(Linter linter, DocumentCursor cursor) {
    this(new NativeCall("review.create(linter, document cursor) review")
        .put(WireTypes.LINTER, linter)
        .put(WireTypes.DOCUMENT_CURSOR, cursor)
        .make());
  }

  /**
   * The text of the cursor's document, in which the findings have their places.
   *
   * @return The text of the cursor's document.
   */
  public String text() {
    return new NativeCall("review.text() encoded string", handle).finish(Wire.STRING);
  }

  /**
   * Why the document has no findings and no census, if that is so.
   *
   * @return The skip reason, if there is one.
   */
  public Optional<SkipReason> skipReason() {
    return new NativeCall("review.skip reason() optional skip reason", handle)
        .finish(Wire.maybe(WireTypes.SKIP_REASON));
  }

  /**
   * Whether a comment of the document, such as {@code spellwright:ignore WORD}, accepts this word.
   *
   * @param word The word.
   * @return Whether a comment of the document.
   */
  public boolean ignores(String word) {
    return new NativeCall("review.ignores(string) bool", handle).put(Wire.STRING, word).finish(Wire.BOOL);
  }

  /**
   * What the document adds to the terms of its project.
   *
   * @return What the document adds to the terms of its project.
   */
  public Census census() {
    return new NativeCall("review.census() census", handle).finish(WireTypes.CENSUS);
  }

  /**
   * How many findings there could be, before the project's terms and the keys have ruled any out.
   *
   * @return How many findings there could be.
   */
  public long suspectCount() {
    return new NativeCall("review.suspect count() unsigned int", handle).finish(Wire.UNSIGNED);
  }

  /**
   * The findings, in order, from the first that starts at {@code offset} or after it.
   *
   * @return The findings.
   */
  public List<Finding> findings() {
    return findings(null, 0, null);
  }

  /**
   * The findings, in order, from the first that starts at {@code offset} or after it.
   *
   * @param terms The terms. It may be null.
   * @return The findings.
   */
  public List<Finding> findings(ProjectTerms terms) {
    return findings(terms, 0, null);
  }

  /**
   * The findings, in order, from the first that starts at {@code offset} or after it.
   *
   * @param terms The terms. It may be null.
   * @param offset The offset.
   * @return The findings.
   */
  public List<Finding> findings(ProjectTerms terms, int offset) {
    return findings(terms, offset, null);
  }

  /**
   * The findings, in order, from the first that starts at {@code offset} or after it.
   *
   * @param terms The terms. It may be null.
   * @param offset The offset.
   * @param limit The most to give. It may be null.
   * @return The findings.
   */
  public List<Finding> findings(ProjectTerms terms, int offset, Long limit) {
    return new NativeCall("review.findings(optional project terms, offset, optional unsigned int) list of finding", handle)
        .put(Wire.optional(WireTypes.PROJECT_TERMS), terms)
        .put(Wire.OFFSET, offset)
        .put(Wire.optional(Wire.UNSIGNED), limit)
        .finish(Wire.list(WireTypes.FINDING));
  }

  /**
   * Whether these words stand anywhere but in the document's prose, as they do in a link to a
   * heading.
   *
   * @param words The words.
   * @return Whether these words stand anywhere but in the document's prose.
   */
  public boolean refersTo(String words) {
    return new NativeCall("review.refers to(string) bool", handle)
        .put(Wire.STRING, words)
        .finish(Wire.BOOL);
  }

  /**
   * Whether {@code report typos} would have this finding.
   *
   * @param finding The finding.
   * @return Whether {@code report typos} would have this finding.
   */
  public boolean isLikelyTypo(Finding finding) {
    return new NativeCall("review.is likely typo(finding) bool", handle)
        .put(WireTypes.FINDING, finding)
        .finish(Wire.BOOL);
  }

  /**
   * The ways to put a finding right, the likeliest in its context first.
   *
   * @param finding The finding.
   * @return The ways to put a finding right.
   */
  public List<Correction> corrections(Finding finding) {
    return new NativeCall("review.corrections(finding) list of correction", handle)
        .put(WireTypes.FINDING, finding)
        .finish(Wire.list(WireTypes.CORRECTION));
  }

  /**
   * The edit that puts a word of your choice in a finding's place, written as that place needs.
   *
   * @param finding The finding.
   * @param word The word.
   * @return The edit that puts a word of your choice in a finding's place.
   */
  public Correction correctionTo(Finding finding, String word) {
    return new NativeCall("review.correction to(finding, encoded string) correction", handle)
        .put(WireTypes.FINDING, finding)
        .put(Wire.STRING, word)
        .finish(WireTypes.CORRECTION);
  }

  /**
   * The correction that is safe to make unseen, if there is one.
   *
   * @param finding The finding.
   * @return The correction that is safe to make unseen.
   */
  public Optional<Correction> fix(Finding finding) {
    return fix(finding, null);
  }

  /**
   * The correction that is safe to make unseen, if there is one.
   *
   * @param finding The finding.
   * @param terms Those of its project, whose other documents may have the word as a name, or
   *     link to it. It may be null.
   * @return The correction that is safe to make unseen.
   */
  public Optional<Correction> fix(Finding finding, ProjectTerms terms) {
    return new NativeCall("review.fix(finding) optional correction", handle)
        .put(WireTypes.FINDING, finding)
        .put(Wire.optional(WireTypes.PROJECT_TERMS), terms)
        .finish(Wire.maybe(WireTypes.CORRECTION));
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
