// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>Works on word lists with one language's affixes, sounds and alphabet.</summary>
public sealed class WordTools : IDisposable
{
    internal readonly NativeHandle handle;

    internal WordTools(NativeHandle handle) => this.handle = handle;

    /// <summary>
    /// Tools for the language that <c>config</c> selects. If it has no dictionary yet, or
    /// <c>local-data-dir</c> is set, the language comes from Aspell's <c>LANG.dat</c>.
    /// </summary>
    public WordTools(Config config) =>
        handle = new NativeCall(WireOperations.WordToolsCreate).Put(WireTypes.ForConfig, config).Make();

    /// <summary>Every word that an entry stands for.</summary>
    /// <param name="entry">The entry.</param>
    /// <param name="limit">If not 0, a suffix that leaves this many letters as they are stays a flag.</param>
    public IReadOnlyList<string> Expand(string entry, uint limit = 0u) =>
        new NativeCall(WireOperations.WordToolsExpand, handle)
            .Put(Wire.String, entry)
            .Put(Wire.Unsigned, limit)
            .Finish(Wire.List(Wire.String));

    /// <summary>Every entry that could stand for a word, whether or not its stem is a word.</summary>
    public IReadOnlyList<string> Munch(string word) =>
        new NativeCall(WireOperations.WordToolsMunch, handle).Put(Wire.String, word).Finish(Wire.List(Wire.String));

    /// <summary>Few entries that stand for just these words.</summary>
    /// <param name="words">The words.</param>
    /// <param name="method">The method.</param>
    /// <param name="keep">Whether a flag stays when other entries cover its words.</param>
    public IReadOnlyList<string> MunchList(
        IReadOnlyList<string> words,
        MunchMethod method = MunchMethod.Single,
        bool keep = false) =>
        new NativeCall(WireOperations.WordToolsMunchList, handle)
            .Put(Wire.List(Wire.String), words)
            .Put(WireTypes.ForMunchMethod, method)
            .Put(Wire.Bool, keep)
            .Finish(Wire.List(Wire.String));

    /// <summary>
    /// Joins neighboring entries of one word, or of a word and its capitalized form, into one with the
    /// flags of all.
    /// </summary>
    public IReadOnlyList<string> Combine(IReadOnlyList<string> entries) =>
        new NativeCall(WireOperations.WordToolsCombine, handle)
            .Put(Wire.List(Wire.String), entries)
            .Finish(Wire.List(Wire.String));

    /// <summary>
    /// The language's affix rules. They are its own file, or for a compiled dictionary a listing in
    /// that format.
    /// </summary>
    public byte[] AffixFile() => new NativeCall(WireOperations.WordToolsAffixFile, handle).Finish(Wire.Bytes);

    /// <summary>The code for how a word sounds.</summary>
    public string Soundslike(string word) =>
        new NativeCall(WireOperations.WordToolsSoundslike, handle).Put(Wire.String, word).Finish(Wire.String);

    /// <summary>
    /// Weeds a list out, as <c>validate-words</c>, <c>skip-invalid-words</c> and the keys beside them
    /// say.
    /// </summary>
    public CleanedList Clean(IReadOnlyList<string> entries) =>
        new NativeCall(WireOperations.WordToolsClean, handle)
            .Put(Wire.List(Wire.String), entries)
            .Finish(WireTypes.ForCleanedList);

    /// <summary>A compiled dictionary of the entries, for <c>master</c>, <c>extra-dicts</c> or <c>fromBytes</c>.</summary>
    public byte[] Compile(IReadOnlyList<string> entries) =>
        new NativeCall(WireOperations.WordToolsCompile, handle)
            .Put(Wire.List(Wire.String), entries)
            .Finish(Wire.Bytes);

    /// <summary>The encoding that "none" stands for.</summary>
    public string DictionaryEncoding() =>
        new NativeCall(WireOperations.WordToolsDictionaryEncoding, handle).Finish(Wire.String);

    /// <summary>The 8-bit encoding in which this language's files were usually saved before UTF-8.</summary>
    public string LegacyEncoding() =>
        new NativeCall(WireOperations.WordToolsLegacyEncoding, handle).Finish(Wire.String);

    /// <summary>The entries of the main dictionary.</summary>
    public IReadOnlyList<string> Entries() =>
        new NativeCall(WireOperations.WordToolsEntries, handle).Finish(Wire.List(Wire.String));

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
