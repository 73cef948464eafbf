// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// Checks words against a main dictionary, a personal list and a session list, and suggests
/// corrections.
/// </summary>
public sealed class Speller : IDisposable
{
    internal readonly NativeHandle handle;

    internal Speller(NativeHandle handle) => this.handle = handle;

    /// <summary>Opens a speller. The options go over the user's configuration files.</summary>
    public static Speller Open(Options? options = null) =>
        new Speller(new NativeCall(WireOperations.SpellerOpen).Put(Wire.Options, options ?? new()).Make());

    /// <summary>Opens a speller with a copy of <c>config</c>, over the user's configuration files.</summary>
    public static Speller FromConfig(Config config) =>
        new Speller(new NativeCall(WireOperations.SpellerFromConfig).Put(WireTypes.ForConfig, config).Make());

    /// <summary>Opens a speller on a dictionary that is in memory, as in a browser.</summary>
    /// <param name="dictionary">A Hunspell <c>.dic</c>, a compiled dictionary or a plain word list.</param>
    /// <param name="affix">The <c>.aff</c> of a Hunspell dictionary.</param>
    /// <param name="options">The options.</param>
    public static Speller FromBytes(byte[] dictionary, byte[]? affix = null, Options? options = null) =>
        new Speller(new NativeCall(WireOperations.SpellerFromBytes)
            .Put(Wire.Bytes, dictionary)
            .Put(Wire.Optional(Wire.Bytes), affix)
            .Put(Wire.Options, options ?? new())
            .Make());

    /// <summary>Whether a word is spelled correctly.</summary>
    public bool Check(string word) =>
        new NativeCall(WireOperations.SpellerCheck, handle).Put(Wire.String, word).Finish(Wire.Bool);

    /// <summary>Corrections for a word, the likeliest first. A stored replacement comes before all others.</summary>
    public IReadOnlyList<string> Suggest(string word) =>
        new NativeCall(WireOperations.SpellerSuggest, handle).Put(Wire.String, word).Finish(Wire.List(Wire.String));

    /// <summary>
    /// As <c>suggest</c>, in an order that also weighs the words around the misspelling. With no
    /// language model for the language, it is the order of <c>suggest</c>.
    /// </summary>
    /// <param name="word">The word.</param>
    /// <param name="before">The prose before the word. Only its last few words count.</param>
    /// <param name="after">The prose after it.</param>
    public IReadOnlyList<string> SuggestInContext(string word, string before, string after) =>
        new NativeCall(WireOperations.SpellerSuggestInContext, handle)
            .Put(Wire.String, word)
            .Put(Wire.String, before)
            .Put(Wire.String, after)
            .Finish(Wire.List(Wire.String));

    /// <summary>
    /// What <c>suggestInContext</c> gives, each with its probability. They add up to less than 1, since
    /// the word that was meant may not be among them.
    /// </summary>
    /// <param name="word">The word.</param>
    /// <param name="before">The prose before the word.</param>
    /// <param name="after">The prose after it.</param>
    public IReadOnlyList<ScoredSuggestion> SuggestScored(string word, string before = "", string after = "") =>
        new NativeCall(WireOperations.SpellerSuggestScored, handle)
            .Put(Wire.String, word)
            .Put(Wire.String, before)
            .Put(Wire.String, after)
            .Finish(Wire.List(WireTypes.ForScoredSuggestion));

    /// <summary>Words that begin with <c>prefix</c>, the commonest first.</summary>
    public IReadOnlyList<string> Complete(string prefix, uint limit = 10u) =>
        new NativeCall(WireOperations.SpellerComplete, handle)
            .Put(Wire.String, prefix)
            .Put(Wire.Unsigned, limit)
            .Finish(Wire.List(Wire.String));

    /// <summary>The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes.</summary>
    public string? Stem(string word) =>
        new NativeCall(WireOperations.SpellerStem, handle).Put(Wire.String, word).Finish(Wire.Optional(Wire.String));

    /// <summary>
    /// Ways to read a word as an entry and an affix that the dictionary does not join, such as
    /// <c>cat+ly</c>.
    /// </summary>
    public IReadOnlyList<string> Guess(string word) =>
        new NativeCall(WireOperations.SpellerGuess, handle).Put(Wire.String, word).Finish(Wire.List(Wire.String));

    /// <summary>The misspellings of a whole document, read in the configured <c>mode</c>.</summary>
    public IReadOnlyList<Misspelling> CheckText(string text) =>
        new NativeCall(WireOperations.SpellerCheckText, handle)
            .Put(Wire.String, text)
            .Finish(Wire.List(WireTypes.ForMisspelling));

    /// <summary>Adds a word to the personal list. It reaches the file when the lists are saved.</summary>
    public void AddToPersonal(string word) =>
        new NativeCall(WireOperations.SpellerAddToPersonal, handle).Put(Wire.String, word).Finish();

    /// <summary>Accepts a word until the session is cleared.</summary>
    public void AddToSession(string word) =>
        new NativeCall(WireOperations.SpellerAddToSession, handle).Put(Wire.String, word).Finish();

    /// <summary>
    /// Adds names and terms to the session. Unlike the words of <c>addToSession</c>, they may have
    /// digits and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
    /// </summary>
    public void AddTerms(IReadOnlyList<string> terms) =>
        new NativeCall(WireOperations.SpellerAddTerms, handle).Put(Wire.List(Wire.String), terms).Finish();

    /// <summary>Forgets the session's words.</summary>
    public void ClearSession() => new NativeCall(WireOperations.SpellerClearSession, handle).Finish();

    /// <summary>Remembers a correction, to be suggested first from now on.</summary>
    public void StoreReplacement(string misspelling, string correction) =>
        new NativeCall(WireOperations.SpellerStoreReplacement, handle)
            .Put(Wire.String, misspelling)
            .Put(Wire.String, correction)
            .Finish();

    /// <summary>
    /// Saves the personal and replacement lists. Each file is merged, under a lock, with what others
    /// have saved meanwhile, and replaced in one step.
    /// </summary>
    public void SaveAllWordLists() => new NativeCall(WireOperations.SpellerSaveAllWordLists, handle).Finish();

    /// <summary>The personal words, saved or not.</summary>
    public IReadOnlyList<string> PersonalWordList() =>
        new NativeCall(WireOperations.SpellerPersonalWordList, handle).Finish(Wire.List(Wire.String));

    /// <summary>The session's words.</summary>
    public IReadOnlyList<string> SessionWordList() =>
        new NativeCall(WireOperations.SpellerSessionWordList, handle).Finish(Wire.List(Wire.String));

    /// <summary>Every form of every word of the main dictionary, but for compounds.</summary>
    public IReadOnlyList<string> MainWordList() =>
        new NativeCall(WireOperations.SpellerMainWordList, handle).Finish(Wire.List(Wire.String));

    /// <summary>The stored replacements, each misspelling with its correction.</summary>
    public IReadOnlyList<StringPair> ReplacementList() =>
        new NativeCall(WireOperations.SpellerReplacementList, handle).Finish(Wire.List(WireTypes.ForStringPair));

    /// <summary>This speller's live configuration.</summary>
    public Config Config() => new Config(new NativeCall(WireOperations.SpellerConfig, handle).Make(handle));

    /// <summary>
    /// The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard, or
    /// else UTF-8.
    /// </summary>
    public string DictionaryEncoding() =>
        new NativeCall(WireOperations.SpellerDictionaryEncoding, handle).Finish(Wire.String);

    /// <summary>The 8-bit encoding in which this language's files were usually saved before UTF-8.</summary>
    public string LegacyEncoding() =>
        new NativeCall(WireOperations.SpellerLegacyEncoding, handle).Finish(Wire.String);

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
