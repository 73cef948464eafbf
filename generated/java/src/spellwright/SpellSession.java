// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Goes through a text, a list or a word, tells of each misspelling, and does what it is answered.
 * It has one task at a time.
 */
public final class SpellSession implements AutoCloseable {
  final NativeHandle handle;

  SpellSession(NativeHandle handle) {
    this.handle = handle;
  }

  /**
   * A session that checks with {@code speller}.
   *
   * @param speller The speller.
   */
  public SpellSession(Speller speller) {
    this(new NativeCall("spell session.create(speller) spell session")
        .put(WireTypes.SPELLER, speller)
        .make());
  }

  /**
   * Loads what suggestions need, so that the first misspelling does not wait. The first check does
   * this if nothing has.
   */
  public void start() {
    new NativeCall("spell session.start()", handle).finish();
  }

  /**
   * Checks a document, read in the speller's {@code mode}.
   *
   * @param text The text.
   */
  public void checkText(String text) {
    new NativeCall("spell session.check text(encoded string)", handle).put(Wire.STRING, text).finish();
  }

  /**
   * Checks each word of a list as it stands, with no filter.
   *
   * @param words The words.
   */
  public void checkList(List<String> words) {
    new NativeCall("spell session.check list(list of encoded string)", handle)
        .put(Wire.list(Wire.STRING), words)
        .finish();
  }

  /**
   * Checks one word, as a list of one.
   *
   * @param word The word.
   */
  public void checkWord(String word) {
    new NativeCall("spell session.check word(encoded string)", handle).put(Wire.STRING, word).finish();
  }

  /**
   * Answers the {@code misspelling} event that came last. If it fails, the word can be answered
   * again. A replacement is also stored, to be suggested first from now on.
   *
   * @param action The action.
   */
  public void answer(SpellAction action) {
    answer(action, "");
  }

  /**
   * Answers the {@code misspelling} event that came last. If it fails, the word can be answered
   * again. A replacement is also stored, to be suggested first from now on.
   *
   * @param action The action.
   * @param replacement For the two actions that replace.
   */
  public void answer(SpellAction action, String replacement) {
    new NativeCall("spell session.answer(spell action, encoded string)", handle)
        .put(WireTypes.SPELL_ACTION, action)
        .put(Wire.STRING, replacement)
        .finish();
  }

  /**
   * Sets how many percent lie between {@code progress} events, from 1 to 100. At first it is 10.
   *
   * @param percent The percent.
   */
  public void setProgressResolution(long percent) {
    new NativeCall("spell session.set progress resolution(unsigned int)", handle)
        .put(Wire.UNSIGNED, percent)
        .finish();
  }

  /**
   * The text of the latest check, with the corrections so far. For a list, the word that it has
   * come to.
   *
   * @return The text of the latest check.
   */
  public String text() {
    return new NativeCall("spell session.text() encoded string", handle).finish(Wire.STRING);
  }

  /** Saves the speller's lists and closes the session. If saving fails, the session stays open. */
  public void shutDown() {
    new NativeCall("spell session.shut down()", handle).finish();
  }

  /**
   * Does a little of the current task and says what happened. There is no event when no task is
   * under way.
   *
   * @return The spell session event, if there is one.
   */
  public Optional<SpellSessionEvent> nextEvent() {
    return new NativeCall("spell session.next event() optional spell session event", handle)
        .finish(Wire.maybe(WireTypes.SPELL_SESSION_EVENT));
  }

  /** Cancels the current task. Its last event still follows. */
  public void cancel() {
    new NativeCall("spell session.cancel()", handle).finish();
  }

  /**
   * Does the current task, a step for each event that is asked for.
   *
   * @return The events, up to the task's last.
   */
  public Iterable<SpellSessionEvent> events() {
    return () -> Stream.generate(this::nextEvent)
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .filter(event -> !(event instanceof SpellSessionEvent.Working))
        .iterator();
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
