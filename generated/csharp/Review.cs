// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// The findings of a cursor's document: its misspellings, less the data, the code and the jargon
/// among them. It follows the cursor's edits, and reads again only the lines that they affect.
/// </summary>
public sealed class Review : IDisposable
{
    internal readonly NativeHandle handle;

    internal Review(NativeHandle handle) => this.handle = handle;

    /// <summary>A review by <c>linter</c>, which must have the same speller as <c>cursor</c>.</summary>
    public Review(Linter linter, DocumentCursor cursor) =>
        handle = new NativeCall(WireOperations.ReviewCreate)
            .Put(WireTypes.ForLinter, linter)
            .Put(WireTypes.ForDocumentCursor, cursor)
            .Make();

    /// <summary>The text of the cursor's document, in which the findings have their places.</summary>
    public string Text() => new NativeCall(WireOperations.ReviewText, handle).Finish(Wire.String);

    /// <summary>Why the document has no findings and no census, if that is so.</summary>
    public SkipReason? SkipReason() =>
        new NativeCall(WireOperations.ReviewSkipReason, handle).Finish(Wire.Nullable(WireTypes.ForSkipReason));

    /// <summary>Whether a comment of the document, such as <c>spellwright:ignore WORD</c>, accepts this word.</summary>
    public bool Ignores(string word) =>
        new NativeCall(WireOperations.ReviewIgnores, handle).Put(Wire.String, word).Finish(Wire.Bool);

    /// <summary>What the document adds to the terms of its project.</summary>
    public Census Census() => new NativeCall(WireOperations.ReviewCensus, handle).Finish(WireTypes.ForCensus);

    /// <summary>How many findings there could be, before the project's terms and the keys have ruled any out.</summary>
    public uint SuspectCount() => new NativeCall(WireOperations.ReviewSuspectCount, handle).Finish(Wire.Unsigned);

    /// <summary>The findings, in order, from the first that starts at <c>offset</c> or after it.</summary>
    /// <param name="terms">The terms.</param>
    /// <param name="offset">The offset.</param>
    /// <param name="limit">The most to give.</param>
    public IReadOnlyList<Finding> Findings(IProjectTerms? terms = null, int offset = 0, uint? limit = null) =>
        new NativeCall(WireOperations.ReviewFindings, handle)
            .Put(Wire.Optional(WireTypes.ForProjectTerms), terms)
            .Put(Wire.Offset, offset)
            .Put(Wire.Nullable(Wire.Unsigned), limit)
            .Finish(Wire.List(WireTypes.ForFinding));

    /// <summary>
    /// Whether these words stand anywhere but in the document's prose, as they do in a link to a
    /// heading.
    /// </summary>
    public bool RefersTo(string words) =>
        new NativeCall(WireOperations.ReviewRefersTo, handle).Put(Wire.String, words).Finish(Wire.Bool);

    /// <summary>Whether <c>report typos</c> would have this finding.</summary>
    public bool IsLikelyTypo(Finding finding) =>
        new NativeCall(WireOperations.ReviewIsLikelyTypo, handle)
            .Put(WireTypes.ForFinding, finding)
            .Finish(Wire.Bool);

    /// <summary>The ways to put a finding right, the likeliest in its context first.</summary>
    public IReadOnlyList<Correction> Corrections(Finding finding) =>
        new NativeCall(WireOperations.ReviewCorrections, handle)
            .Put(WireTypes.ForFinding, finding)
            .Finish(Wire.List(WireTypes.ForCorrection));

    /// <summary>The edit that puts a word of your choice in a finding's place, written as that place needs.</summary>
    public Correction CorrectionTo(Finding finding, string word) =>
        new NativeCall(WireOperations.ReviewCorrectionTo, handle)
            .Put(WireTypes.ForFinding, finding)
            .Put(Wire.String, word)
            .Finish(WireTypes.ForCorrection);

    /// <summary>The correction that is safe to make unseen, if there is one.</summary>
    public Correction? Fix(Finding finding) =>
        new NativeCall(WireOperations.ReviewFix, handle)
            .Put(WireTypes.ForFinding, finding)
            .Finish(Wire.Optional(WireTypes.ForCorrection));

    /// <summary>The correction that is safe to make unseen, if there is one.</summary>
    /// <param name="finding">The finding.</param>
    /// <param name="terms">Those of its project, whose other documents may have the word as a name, or link to it.</param>
    public Correction? Fix(Finding finding, IProjectTerms? terms = null) =>
        new NativeCall(WireOperations.ReviewFix, handle)
            .Put(WireTypes.ForFinding, finding)
            .Put(Wire.Optional(WireTypes.ForProjectTerms), terms)
            .Finish(Wire.Optional(WireTypes.ForCorrection));

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
