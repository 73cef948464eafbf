// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Threading;
using System.Threading.Tasks;

namespace Spellwright;

/// <summary>
/// Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its
/// speller, and the keys of the section <c>lint</c>.
/// </summary>
public sealed class Linter : IDisposable
{
    internal readonly NativeHandle handle;

    internal Linter(NativeHandle handle) => this.handle = handle;

    /// <summary>A linter that judges by <c>speller</c>.</summary>
    public Linter(Speller speller) =>
        handle = new NativeCall(WireOperations.LinterCreate).Put(WireTypes.ForSpeller, speller).Make();

    /// <summary>
    /// Has these words pass, whatever their capitals, and their possessives too. They are not
    /// suggested. Of one with digits or hyphens, each run of letters passes by itself.
    /// </summary>
    public void Accept(IReadOnlyList<string> words) =>
        new NativeCall(WireOperations.LinterAccept, handle).Put(Wire.List(Wire.String), words).Finish();

    /// <summary>Whether any correction in this language can be sure. That is so only for English.</summary>
    public bool CanFix() => new NativeCall(WireOperations.LinterCanFix, handle).Finish(Wire.Bool);

    /// <summary>The findings of a text that stands alone.</summary>
    /// <param name="text">The text.</param>
    /// <param name="path">
    /// A file's name, which chooses the mode. The file is not read. Without one it is the speller's
    /// mode.
    /// </param>
    public IReadOnlyList<Finding> Check(string text, string? path = null) =>
        new NativeCall(WireOperations.LinterCheck, handle)
            .Put(Wire.String, text)
            .Put(Wire.Optional(Wire.String), path)
            .Finish(Wire.List(WireTypes.ForFinding));

    /// <summary>Makes the corrections that are safe to make unseen, as <c>lint --fix</c> does.</summary>
    /// <param name="text">The text.</param>
    /// <param name="path">As for <c>check</c>.</param>
    public CorrectedText Correct(string text, string? path = null) =>
        new NativeCall(WireOperations.LinterCorrect, handle)
            .Put(Wire.String, text)
            .Put(Wire.Optional(Wire.String), path)
            .Finish(WireTypes.ForCorrectedText);

    /// <summary>
    /// The best reading of a search query or a line of OCR. It joins, splits and mends words, and
    /// leaves names alone. Unless <c>can fix</c>, it gives the text as it is, with a confidence of 0.
    /// </summary>
    public CorrectedQuery CorrectQuery(string text) =>
        new NativeCall(WireOperations.LinterCorrectQuery, handle)
            .Put(Wire.String, text)
            .Finish(WireTypes.ForCorrectedQuery);

    /// <summary>As <c>check</c>, for each of many texts.</summary>
    /// <param name="texts">The texts.</param>
    /// <param name="path">It chooses the mode of them all.</param>
    public IReadOnlyList<IReadOnlyList<Finding>> CheckMany(IReadOnlyList<string> texts, string? path = null) =>
        new NativeCall(WireOperations.LinterCheckMany, handle)
            .Put(Wire.List(Wire.String), texts)
            .Put(Wire.Optional(Wire.String), path)
            .Finish(Wire.List(Wire.List(WireTypes.ForFinding)));

    /// <summary>As <c>correct</c>, for each of many texts.</summary>
    /// <param name="texts">The texts.</param>
    /// <param name="path">It chooses the mode of them all.</param>
    public IReadOnlyList<CorrectedText> CorrectMany(IReadOnlyList<string> texts, string? path = null) =>
        new NativeCall(WireOperations.LinterCorrectMany, handle)
            .Put(Wire.List(Wire.String), texts)
            .Put(Wire.Optional(Wire.String), path)
            .Finish(Wire.List(WireTypes.ForCorrectedText));

    /// <summary>As <c>correctQuery</c>, for each of many texts.</summary>
    public IReadOnlyList<CorrectedQuery> CorrectQueries(IReadOnlyList<string> texts) =>
        new NativeCall(WireOperations.LinterCorrectQueries, handle)
            .Put(Wire.List(Wire.String), texts)
            .Finish(Wire.List(WireTypes.ForCorrectedQuery));

    /// <summary>
    /// As <c>checkMany</c>, but other calls go on between one text and the next. It refuses a
    /// registered filter.
    /// </summary>
    /// <param name="texts">The texts.</param>
    /// <param name="path">It chooses the mode of them all.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public Task<IReadOnlyList<IReadOnlyList<Finding>>> CheckLaterAsync(
        IReadOnlyList<string> texts,
        string? path = null,
        CancellationToken cancellationToken = default) =>
        new NativeCall(WireOperations.LinterCheckLater, handle)
            .Put(Wire.List(Wire.String), texts)
            .Put(Wire.Optional(Wire.String), path)
            .FinishAsync(Wire.List(Wire.List(WireTypes.ForFinding)), cancellationToken);

    /// <summary>
    /// As <c>correctMany</c>, but other calls go on between one text and the next. It refuses a
    /// registered filter.
    /// </summary>
    /// <param name="texts">The texts.</param>
    /// <param name="path">It chooses the mode of them all.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public Task<IReadOnlyList<CorrectedText>> CorrectLaterAsync(
        IReadOnlyList<string> texts,
        string? path = null,
        CancellationToken cancellationToken = default) =>
        new NativeCall(WireOperations.LinterCorrectLater, handle)
            .Put(Wire.List(Wire.String), texts)
            .Put(Wire.Optional(Wire.String), path)
            .FinishAsync(Wire.List(WireTypes.ForCorrectedText), cancellationToken);

    /// <summary>As <c>correctQueries</c>, but other calls go on between one text and the next.</summary>
    public Task<IReadOnlyList<CorrectedQuery>> CorrectQueriesLaterAsync(
        IReadOnlyList<string> texts,
        CancellationToken cancellationToken = default) =>
        new NativeCall(WireOperations.LinterCorrectQueriesLater, handle)
            .Put(Wire.List(Wire.String), texts)
            .FinishAsync(Wire.List(WireTypes.ForCorrectedQuery), cancellationToken);

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
