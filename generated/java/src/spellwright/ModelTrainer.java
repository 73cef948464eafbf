// Automatically generated file. Change the spec and regenerate.

package spellwright;

/**
 * Makes a language model from text, for the key {@code language-model}. However much it is given,
 * it holds only so many n-grams, and forgets the rarest to make room.
 */
public final class ModelTrainer implements AutoCloseable {
  final NativeHandle handle;

  ModelTrainer(NativeHandle handle) {
    this.handle = handle;
  }

  /** A trainer that has seen no text. */
  public ModelTrainer() {
    this(new NativeCall("model trainer.create() model trainer").make());
  }

  /**
   * Counts the next piece of prose, which ends where a word does. A blank line ends a sentence.
   *
   * @param text The text.
   */
  public void add(String text) {
    new NativeCall("model trainer.add(string)", handle).put(Wire.STRING, text).finish();
  }

  /**
   * How many words it has been given.
   *
   * @return How many words it has been given.
   */
  public double wordCount() {
    return new NativeCall("model trainer.word count() double", handle).finish(Wire.DOUBLE);
  }

  /**
   * The bytes of the model's file. It fails if there has been no word.
   *
   * @return The bytes of the model's file.
   */
  public byte[] model() {
    return new NativeCall("model trainer.model() bytes", handle).finish(Wire.BYTES);
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
