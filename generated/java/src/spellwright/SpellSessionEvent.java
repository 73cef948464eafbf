// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;

/** A spell session event. */
public sealed interface SpellSessionEvent {
  /** The session can check. It is the first event of all, and the answer to {@code start}. */
  record Ready() implements SpellSessionEvent {}

  /**
   * A word is misspelled. Call {@code answer} before the task goes on, or the word is ignored.
   *
   * @param word As it reads, with entities and accent macros decoded.
   * @param offset Where it starts in the session's {@code text}, which has the corrections so
   *     far.
   * @param length Its size there.
   * @param line From 1.
   * @param column From 1, in characters.
   * @param index Which word of a list it is, from 0.
   * @param suggestions The likeliest in its context first.
   */
  record Misspelling(
      String word,
      int offset,
      int length,
      long line,
      long column,
      long index,
      List<String> suggestions) implements SpellSessionEvent {}

  /**
   * A word was replaced, after an answer or because of an earlier {@code replace all}.
   *
   * @param word As it read.
   * @param offset Where the replacement starts in the session's {@code text}.
   * @param index Which word of a list it is, from 0.
   * @param original The text that was taken out.
   * @param replacement The text that was put in, in the document's format.
   */
  record Corrected(
      String word,
      int offset,
      long index,
      String original,
      String replacement) implements SpellSessionEvent {}

  /**
   * The check has passed a multiple of the progress resolution, or reached the end.
   *
   * @param percent From 1 to 100.
   */
  record Progress(long percent) implements SpellSessionEvent {}

  /**
   * The check is over.
   *
   * @param outcome The outcome.
   * @param text The corrected text or word, or the original if the check was cancelled.
   * @param position How far in {@code text} the check came: its end, or the start of the word
   *     that it ended on.
   * @param words The corrected list, or the original if the check was cancelled.
   * @param index How far in {@code words} the check came.
   */
  record Done(
      SpellOutcome outcome,
      String text,
      int position,
      List<String> words,
      long index) implements SpellSessionEvent {}

  /** The session is closed, and its speller's lists are saved. It is the last event of all. */
  record Death() implements SpellSessionEvent {}

  /** Nothing has happened yet. Poll again. */
  record Working() implements SpellSessionEvent {}
}
