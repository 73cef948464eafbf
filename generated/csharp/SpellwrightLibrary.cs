// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>The functions and constants of spellwright.</summary>
public static class SpellwrightLibrary
{
    /// <summary>
    /// Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
    /// comment.
    /// </summary>
    public static SettingLine? ParseSetting(string line) =>
        new NativeCall(WireOperations.ParseSetting)
            .Put(Wire.String, line)
            .Finish(Wire.Optional(WireTypes.ForSettingLine));

    /// <summary>The dictionaries that a speller with this config could open, by name.</summary>
    public static IReadOnlyList<DictInfo> ListDictionaries(Config config) =>
        new NativeCall(WireOperations.ListDictionaries)
            .Put(WireTypes.ForConfig, config)
            .Finish(Wire.List(WireTypes.ForDictInfo));

    /// <summary>The speller modules.</summary>
    public static IReadOnlyList<ModuleInfo> ListModules(Config config) =>
        new NativeCall(WireOperations.ListModules)
            .Put(WireTypes.ForConfig, config)
            .Finish(Wire.List(WireTypes.ForModuleInfo));

    /// <summary>
    /// A replacement as it is written before some text. The dot that ends an abbreviation is left out
    /// before one that ends the sentence. The cursor, the session and a review do this themselves.
    /// </summary>
    /// <param name="replacement">The replacement.</param>
    /// <param name="after">What follows the word. Only its first character counts.</param>
    public static string FitReplacement(string replacement, string after) =>
        new NativeCall(WireOperations.FitReplacement)
            .Put(Wire.String, replacement)
            .Put(Wire.String, after)
            .Finish(Wire.String);

    /// <summary>Adds a filter that the <c>filter</c> key can name from now on, and its options as keys.</summary>
    public static void RegisterFilter(IFilterDefinition definition) =>
        new NativeCall(WireOperations.RegisterFilter).Put(WireTypes.ForFilterDefinition, definition).Finish();

    /// <summary>The name and the description of each filter that this config can name.</summary>
    public static IReadOnlyList<StringPair> ListFilters(Config config) =>
        new NativeCall(WireOperations.ListFilters)
            .Put(WireTypes.ForConfig, config)
            .Finish(Wire.List(WireTypes.ForStringPair));

    /// <summary>The name and the description of each mode that this config can name.</summary>
    public static IReadOnlyList<StringPair> ListModes(Config config) =>
        new NativeCall(WireOperations.ListModes)
            .Put(WireTypes.ForConfig, config)
            .Finish(Wire.List(WireTypes.ForStringPair));

    /// <summary>The version of Aspell that this library stands in for, and then its own.</summary>
    public static string VersionString() => new NativeCall(WireOperations.VersionString).Finish(Wire.String);

    /// <summary>
    /// Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
    /// spellers are not affected. False if there is no cache of that name.
    /// </summary>
    /// <param name="which">
    /// <c>dictionary</c>, <c>language</c>, <c>keyboard</c>, <c>encode</c> or <c>decode</c>. All of them
    /// when omitted.
    /// </param>
    public static bool ResetCache(string? which = null) =>
        new NativeCall(WireOperations.ResetCache).Put(Wire.Optional(Wire.String), which).Finish(Wire.Bool);
}
