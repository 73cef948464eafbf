// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// Checks one document after another, each in pieces of whole lines. Filters keep their state from
/// one piece to the next, so the result does not depend on how the document is cut.
/// </summary>
public sealed class DocumentChecker : IDisposable
{
    internal readonly NativeHandle handle;

    internal DocumentChecker(NativeHandle handle) => this.handle = handle;

    /// <summary>A checker that uses <c>speller</c> and follows its configuration.</summary>
    public DocumentChecker(Speller speller) =>
        handle = new NativeCall(WireOperations.DocumentCheckerCreate).Put(WireTypes.ForSpeller, speller).Make();

    /// <summary>
    /// A checker for one file. Unless <c>mode</c> is set, the file's name and start choose the mode. In
    /// every mode, comments such as <c>spellwright:off</c> hide text.
    /// </summary>
    /// <param name="speller">The speller.</param>
    /// <param name="path">Only its name counts. The file is not read.</param>
    /// <param name="start">The file's first few kilobytes, as text.</param>
    public static DocumentChecker ForFile(Speller speller, string path, string start) =>
        new DocumentChecker(new NativeCall(WireOperations.DocumentCheckerForFile)
            .Put(WireTypes.ForSpeller, speller)
            .Put(Wire.String, path)
            .Put(Wire.String, start)
            .Make());

    /// <summary>
    /// The misspellings of the next piece. Offsets count from the start of the piece, lines from the
    /// start of the document.
    /// </summary>
    public IReadOnlyList<Misspelling> Check(string text) =>
        new NativeCall(WireOperations.DocumentCheckerCheck, handle)
            .Put(Wire.String, text)
            .Finish(Wire.List(WireTypes.ForMisspelling));

    /// <summary>
    /// The misspelled words of the next piece, each with a line feed after it. It is faster than
    /// <c>check</c>, since it finds no places. Its lines do not count toward those of a later
    /// <c>check</c>.
    /// </summary>
    public string List(string text) =>
        new NativeCall(WireOperations.DocumentCheckerList, handle).Put(Wire.String, text).Finish(Wire.String);

    /// <summary>
    /// As <c>list</c>, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
    /// string.
    /// </summary>
    public byte[] ListUtf8(byte[] text) =>
        new NativeCall(WireOperations.DocumentCheckerListUtf8, handle).Put(Wire.Bytes, text).Finish(Wire.Bytes);

    /// <summary>Every word of the next piece, correct or not.</summary>
    public IReadOnlyList<CheckedWord> CheckWords(string text) =>
        new NativeCall(WireOperations.DocumentCheckerCheckWords, handle)
            .Put(Wire.String, text)
            .Finish(Wire.List(WireTypes.ForCheckedWord));

    /// <summary>Starts a new document.</summary>
    public void Reset() => new NativeCall(WireOperations.DocumentCheckerReset, handle).Finish();

    /// <summary>The name of the mode that it checks in.</summary>
    public string Mode() => new NativeCall(WireOperations.DocumentCheckerMode, handle).Finish(Wire.String);

    /// <summary>
    /// A replacement as it must be written in this document's format, such as <c>R&amp;amp;D</c> in
    /// HTML.
    /// </summary>
    public string Encode(string word) =>
        new NativeCall(WireOperations.DocumentCheckerEncode, handle).Put(Wire.String, word).Finish(Wire.String);

    /// <summary>
    /// As <c>encode</c>, for a known place in the last piece. That also settles what depends on the
    /// place, such as an apostrophe in a program's string.
    /// </summary>
    public string EncodeAt(string word, int offset) =>
        new NativeCall(WireOperations.DocumentCheckerEncodeAt, handle)
            .Put(Wire.String, word)
            .Put(Wire.Offset, offset)
            .Finish(Wire.String);

    /// <summary>The next piece as the filters leave it, with spaces for what they hide, and escapes decoded.</summary>
    public string Filtered(string text) =>
        new NativeCall(WireOperations.DocumentCheckerFiltered, handle).Put(Wire.String, text).Finish(Wire.String);

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
