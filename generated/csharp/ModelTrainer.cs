// Automatically generated file. Change the spec and regenerate.

using System;

namespace Spellwright;

/// <summary>
/// Makes a language model from text, for the key <c>language-model</c>. However much it is given,
/// it holds only so many n-grams, and forgets the rarest to make room.
/// </summary>
public sealed class ModelTrainer : IDisposable
{
    internal readonly NativeHandle handle;

    internal ModelTrainer(NativeHandle handle) => this.handle = handle;

    /// <summary>A trainer that has seen no text.</summary>
    public ModelTrainer() => handle = new NativeCall(WireOperations.ModelTrainerCreate).Make();

    /// <summary>Counts the next piece of prose, which ends where a word does. A blank line ends a sentence.</summary>
    public void Add(string text) =>
        new NativeCall(WireOperations.ModelTrainerAdd, handle).Put(Wire.String, text).Finish();

    /// <summary>How many words it has been given.</summary>
    public double WordCount() => new NativeCall(WireOperations.ModelTrainerWordCount, handle).Finish(Wire.Double);

    /// <summary>The bytes of the model's file. It fails if there has been no word.</summary>
    public byte[] Model() => new NativeCall(WireOperations.ModelTrainerModel, handle).Finish(Wire.Bytes);

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
