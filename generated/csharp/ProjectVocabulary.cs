// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>The censuses of a project's documents, summed, from which the project's own terms are known.</summary>
public sealed class ProjectVocabulary : IDisposable
{
    internal readonly NativeHandle handle;

    internal ProjectVocabulary(NativeHandle handle) => this.handle = handle;

    /// <summary>The vocabulary of no document.</summary>
    public ProjectVocabulary() => handle = new NativeCall(WireOperations.ProjectVocabularyCreate).Make();

    /// <summary>The part of another vocabulary that its <c>counts</c> gave, as in another thread.</summary>
    public static ProjectVocabulary FromCounts(IReadOnlyList<TermCount> counts) =>
        new ProjectVocabulary(new NativeCall(WireOperations.ProjectVocabularyFromCounts)
            .Put(Wire.List(WireTypes.ForTermCount), counts)
            .Make());

    /// <summary>Counts one more document.</summary>
    public void Add(Census census) =>
        new NativeCall(WireOperations.ProjectVocabularyAdd, handle).Put(WireTypes.ForCensus, census).Finish();

    /// <summary>Takes back a census that was added, as when its document has changed.</summary>
    public void Remove(Census census) =>
        new NativeCall(WireOperations.ProjectVocabularyRemove, handle).Put(WireTypes.ForCensus, census).Finish();

    /// <summary>What a review takes. It follows later changes of the vocabulary.</summary>
    /// <param name="own">That of the document under review, if it was added. A document does not vouch for itself.</param>
    public IProjectTerms Terms(Census? own = null) =>
        new NativeProjectTerms(new NativeCall(WireOperations.ProjectVocabularyTerms, handle)
            .Put(Wire.Optional(WireTypes.ForCensus), own)
            .Make());

    /// <summary>All that the findings of one document depend on, as plain data.</summary>
    /// <param name="prose">That of its census.</param>
    /// <param name="isAdded">Whether its census was added, and so must not count for it.</param>
    public IReadOnlyList<TermCount> Counts(IReadOnlyList<string> prose, bool isAdded) =>
        new NativeCall(WireOperations.ProjectVocabularyCounts, handle)
            .Put(Wire.List(Wire.String), prose)
            .Put(Wire.Bool, isAdded)
            .Finish(Wire.List(WireTypes.ForTermCount));

    /// <summary>Those of these terms whose findings a further document could change.</summary>
    public IReadOnlyList<string> Unsettled(IReadOnlyList<string> terms) =>
        new NativeCall(WireOperations.ProjectVocabularyUnsettled, handle)
            .Put(Wire.List(Wire.String), terms)
            .Finish(Wire.List(Wire.String));

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
