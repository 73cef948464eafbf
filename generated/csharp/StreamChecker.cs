// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a
/// character. Offsets and lines count from the start of the document, so the result is that of
/// checking it whole.
/// </summary>
public sealed class StreamChecker : IDisposable
{
    internal readonly NativeHandle handle;

    internal StreamChecker(NativeHandle handle) => this.handle = handle;

    /// <summary>A checker that uses <c>speller</c> and follows its configuration.</summary>
    public StreamChecker(Speller speller) =>
        handle = new NativeCall(WireOperations.StreamCheckerCreate).Put(WireTypes.ForSpeller, speller).Make();

    /// <summary>A checker whose mode is chosen as a document checker's is.</summary>
    /// <param name="speller">The speller.</param>
    /// <param name="path">Only its name counts. The file is not read.</param>
    /// <param name="start">The file's first few kilobytes, if they are at hand.</param>
    public static StreamChecker ForFile(Speller speller, string path, string start = "") =>
        new StreamChecker(new NativeCall(WireOperations.StreamCheckerForFile)
            .Put(WireTypes.ForSpeller, speller)
            .Put(Wire.String, path)
            .Put(Wire.String, start)
            .Make());

    /// <summary>The misspellings of the lines that this chunk completes.</summary>
    public IReadOnlyList<Misspelling> Write(string text) =>
        new NativeCall(WireOperations.StreamCheckerWrite, handle)
            .Put(Wire.String, text)
            .Finish(Wire.List(WireTypes.ForMisspelling));

    /// <summary>
    /// As <c>write</c>, for bytes. They are in the encoding of their byte-order mark, or else the
    /// speller's <c>encoding</c> if that is set, or else UTF-8 or the language's legacy encoding.
    /// Binary data is an error.
    /// </summary>
    public IReadOnlyList<Misspelling> WriteBytes(byte[] chunk) =>
        new NativeCall(WireOperations.StreamCheckerWriteBytes, handle)
            .Put(Wire.Bytes, chunk)
            .Finish(Wire.List(WireTypes.ForMisspelling));

    /// <summary>The misspellings of the last line. What is written next begins a new document.</summary>
    public IReadOnlyList<Misspelling> End() =>
        new NativeCall(WireOperations.StreamCheckerEnd, handle).Finish(Wire.List(WireTypes.ForMisspelling));

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
