// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** What a spell session event tells of. */
public enum SpellSessionEventKind {
  /** The session can check. It is the first event of all, and the answer to {@code start}. */
  READY("ready"),
  /** A word is misspelled. Call {@code answer} before the task goes on, or the word is ignored. */
  MISSPELLING("misspelling"),
  /** A word was replaced, after an answer or because of an earlier {@code replace all}. */
  CORRECTED("corrected"),
  /** The check has passed a multiple of the progress resolution, or reached the end. */
  PROGRESS("progress"),
  /** The check is over. */
  DONE("done"),
  /** The session is closed, and its speller's lists are saved. It is the last event of all. */
  DEATH("death"),
  /** Nothing has happened yet. Poll again. */
  WORKING("working");

  private final String text;

  SpellSessionEventKind(String text) {
    this.text = text;
  }

  /** {@return the text that stands for the value} */
  @Override
  public String toString() {
    return text;
  }
}
