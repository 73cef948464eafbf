// Automatically generated file. Change the spec and regenerate.

using System;

namespace Spellwright;

/// <summary>
/// Keeps the spellers of an application in step. A personal word, a session word or a replacement
/// that one of them is given is known to all that have the same language, and to those that join
/// later.
/// </summary>
public sealed class DictionaryManager : IDisposable
{
    internal readonly NativeHandle handle;

    internal DictionaryManager(NativeHandle handle) => this.handle = handle;

    /// <summary>A manager without spellers.</summary>
    public DictionaryManager() => handle = new NativeCall(WireOperations.DictionaryManagerCreate).Make();

    /// <summary>
    /// Lets a speller join, bringing its session words and whatever it has not saved. It can be in only
    /// one manager.
    /// </summary>
    public void AddSpeller(Speller speller) =>
        new NativeCall(WireOperations.DictionaryManagerAddSpeller, handle)
            .Put(WireTypes.ForSpeller, speller)
            .Finish();

    /// <summary>Lets a speller leave, with the words that it has learned. False if it was not here.</summary>
    public bool RemoveSpeller(Speller speller) =>
        new NativeCall(WireOperations.DictionaryManagerRemoveSpeller, handle)
            .Put(WireTypes.ForSpeller, speller)
            .Finish(Wire.Bool);

    /// <summary>The number of spellers that are here.</summary>
    public uint SpellerCount() =>
        new NativeCall(WireOperations.DictionaryManagerSpellerCount, handle).Finish(Wire.Unsigned);

    /// <summary>
    /// Saves the lists of every speller, and of those that left with something unsaved. If a file
    /// fails, the rest are still saved, and the first error is returned.
    /// </summary>
    public void SaveAllWordLists() =>
        new NativeCall(WireOperations.DictionaryManagerSaveAllWordLists, handle).Finish();

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
