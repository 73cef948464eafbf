// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// A place in a document that is being edited, which moves from one misspelling to the next. It
/// reads the document in its speller's <c>mode</c>, and after an edit checks again only the lines
/// that the edit affects.
/// </summary>
public sealed class DocumentCursor : IDisposable
{
    internal readonly NativeHandle handle;

    internal DocumentCursor(NativeHandle handle) => this.handle = handle;

    /// <summary>A cursor in an empty document. It follows the words and the configuration of <c>speller</c>.</summary>
    public DocumentCursor(Speller speller) =>
        handle = new NativeCall(WireOperations.DocumentCursorCreate).Put(WireTypes.ForSpeller, speller).Make();

    /// <summary>A cursor in an empty document, whose mode is chosen as a document checker's is.</summary>
    /// <param name="speller">The speller.</param>
    /// <param name="path">Only its name counts. The file is not read.</param>
    /// <param name="start">The file's first few kilobytes, as text.</param>
    public static DocumentCursor ForFile(Speller speller, string path, string start) =>
        new DocumentCursor(new NativeCall(WireOperations.DocumentCursorForFile)
            .Put(WireTypes.ForSpeller, speller)
            .Put(Wire.String, path)
            .Put(Wire.String, start)
            .Make());

    /// <summary>Takes a new document, and goes to its start.</summary>
    public void SetText(string text) =>
        new NativeCall(WireOperations.DocumentCursorSetText, handle).Put(Wire.String, text).Finish();

    /// <summary>
    /// Puts <c>text</c>, as it is, in place of a range. The cursor keeps its place in the text around
    /// it. If the edit touches the current word, <c>next</c> looks at that word again.
    /// </summary>
    public void Edit(int offset, int length, string text) =>
        new NativeCall(WireOperations.DocumentCursorEdit, handle)
            .Put(Wire.Offset, offset)
            .Put(Wire.Offset, length)
            .Put(Wire.String, text)
            .Finish();

    /// <summary>Like <c>edit</c>, for an editor that knows only the whole new text.</summary>
    public void Update(string text) =>
        new NativeCall(WireOperations.DocumentCursorUpdate, handle).Put(Wire.String, text).Finish();

    /// <summary>The document, with every edit and replacement.</summary>
    public string Text() => new NativeCall(WireOperations.DocumentCursorText, handle).Finish(Wire.String);

    /// <summary>
    /// Goes to the first misspelling after the current one, or else to the first that ends after the
    /// position. If there is none, it goes to the end.
    /// </summary>
    public Misspelling? Next() =>
        new NativeCall(WireOperations.DocumentCursorNext, handle).Finish(Wire.Optional(WireTypes.ForMisspelling));

    /// <summary>
    /// Goes to the last misspelling that starts before the position. If there is none, it goes to the
    /// start.
    /// </summary>
    public Misspelling? Previous() =>
        new NativeCall(WireOperations.DocumentCursorPrevious, handle)
            .Finish(Wire.Optional(WireTypes.ForMisspelling));

    /// <summary>The misspelling that the cursor is on, unless it has since been edited or become correct.</summary>
    public Misspelling? Current() =>
        new NativeCall(WireOperations.DocumentCursorCurrent, handle).Finish(Wire.Optional(WireTypes.ForMisspelling));

    /// <summary>Goes to the end of the current misspelling, and no further.</summary>
    public void Skip() => new NativeCall(WireOperations.DocumentCursorSkip, handle).Finish();

    /// <summary>Goes to any place. The filters are there in the state that the text before it puts them in.</summary>
    public void MoveTo(int offset) =>
        new NativeCall(WireOperations.DocumentCursorMoveTo, handle).Put(Wire.Offset, offset).Finish();

    /// <summary>Where the cursor is. On a misspelling, that is its start.</summary>
    public int Position() => new NativeCall(WireOperations.DocumentCursorPosition, handle).Finish(Wire.Offset);

    /// <summary>Every misspelling of the document. The cursor does not move.</summary>
    public IReadOnlyList<Misspelling> Misspellings() =>
        new NativeCall(WireOperations.DocumentCursorMisspellings, handle)
            .Finish(Wire.List(WireTypes.ForMisspelling));

    /// <summary>The misspellings that overlap a range, such as the part that is on the screen.</summary>
    public IReadOnlyList<Misspelling> MisspellingsIn(int offset, int length) =>
        new NativeCall(WireOperations.DocumentCursorMisspellingsIn, handle)
            .Put(Wire.Offset, offset)
            .Put(Wire.Offset, length)
            .Finish(Wire.List(WireTypes.ForMisspelling));

    /// <summary>
    /// Corrections for the current misspelling, the likeliest in its context first. None if there is no
    /// such word.
    /// </summary>
    public IReadOnlyList<string> Suggestions() =>
        new NativeCall(WireOperations.DocumentCursorSuggestions, handle).Finish(Wire.List(Wire.String));

    /// <summary>
    /// A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins. It
    /// is the context that <c>suggestInContext</c> takes.
    /// </summary>
    public string Prose(int offset, int length) =>
        new NativeCall(WireOperations.DocumentCursorProse, handle)
            .Put(Wire.Offset, offset)
            .Put(Wire.Offset, length)
            .Finish(Wire.String);

    /// <summary>
    /// Replaces the current misspelling and goes to the end of the replacement. Returns that as it was
    /// written, in the document's format.
    /// </summary>
    public string Replace(string replacement) =>
        new NativeCall(WireOperations.DocumentCursorReplace, handle)
            .Put(Wire.String, replacement)
            .Finish(Wire.String);

    /// <summary>
    /// Like <c>replace</c>, and also for each later misspelling of just the same letters. Returns how
    /// many in all.
    /// </summary>
    public uint ReplaceAll(string replacement) =>
        new NativeCall(WireOperations.DocumentCursorReplaceAll, handle)
            .Put(Wire.String, replacement)
            .Finish(Wire.Unsigned);

    /// <summary>Adds a word to its speller's personal list.</summary>
    public void AddToPersonal(string word) =>
        new NativeCall(WireOperations.DocumentCursorAddToPersonal, handle).Put(Wire.String, word).Finish();

    /// <summary>Adds a word to its speller's session list.</summary>
    public void AddToSession(string word) =>
        new NativeCall(WireOperations.DocumentCursorAddToSession, handle).Put(Wire.String, word).Finish();

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
