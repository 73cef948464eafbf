// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// Values for the configuration keys. A speller's own config is live: a change takes effect at
/// once, or is refused.
/// </summary>
public sealed class Config : IDisposable, IEnumerable<StringPair>
{
    internal readonly NativeHandle handle;

    internal Config(NativeHandle handle) => this.handle = handle;

    /// <summary>A config with every key at its default.</summary>
    public Config() => handle = new NativeCall(WireOperations.ConfigCreate).Make();

    /// <summary>A copy that changes independently.</summary>
    public Config Clone() => new Config(new NativeCall(WireOperations.ConfigClone, handle).Make());

    /// <summary>Makes this a copy of <c>other</c>.</summary>
    public void Assign(Config other) =>
        new NativeCall(WireOperations.ConfigAssign, handle).Put(WireTypes.ForConfig, other).Finish();

    /// <summary>
    /// Sets a key, as a line of a configuration file would. The key may have a prefix: <c>dont-</c>,
    /// <c>disable-</c> or <c>enable-</c> for a boolean; <c>add-</c>, <c>rem-</c>, <c>remove-</c>,
    /// <c>clear-</c> or <c>lset-</c> for a list; <c>reset-</c> for any.
    /// </summary>
    public void Replace(string key, string value = "") =>
        new NativeCall(WireOperations.ConfigReplace, handle).Put(Wire.String, key).Put(Wire.String, value).Finish();

    /// <summary>Sets several keys. If one is refused, none is set.</summary>
    public void Apply(Options options) =>
        new NativeCall(WireOperations.ConfigApply, handle).Put(Wire.Options, options).Finish();

    /// <summary>Puts a key back to its default.</summary>
    public void Remove(string key) =>
        new NativeCall(WireOperations.ConfigRemove, handle).Put(Wire.String, key).Finish();

    /// <summary>Whether a key has been set.</summary>
    public bool Have(string key) =>
        new NativeCall(WireOperations.ConfigHave, handle).Put(Wire.String, key).Finish(Wire.Bool);

    /// <summary>The value of any key but a list, as text.</summary>
    public string Retrieve(string key) =>
        new NativeCall(WireOperations.ConfigRetrieve, handle).Put(Wire.String, key).Finish(Wire.String);

    /// <summary>The value of a boolean key.</summary>
    public bool RetrieveBool(string key) =>
        new NativeCall(WireOperations.ConfigRetrieveBool, handle).Put(Wire.String, key).Finish(Wire.Bool);

    /// <summary>The value of an integer key.</summary>
    public int RetrieveInt(string key) =>
        new NativeCall(WireOperations.ConfigRetrieveInt, handle).Put(Wire.String, key).Finish(Wire.Int);

    /// <summary>The items of a list key.</summary>
    public IReadOnlyList<string> RetrieveList(string key) =>
        new NativeCall(WireOperations.ConfigRetrieveList, handle)
            .Put(Wire.String, key)
            .Finish(Wire.List(Wire.String));

    /// <summary>A key's default, with its references to other keys filled in.</summary>
    public string GetDefault(string key) =>
        new NativeCall(WireOperations.ConfigGetDefault, handle).Put(Wire.String, key).Finish(Wire.String);

    /// <summary>The description of a key.</summary>
    public KeyInfo KeyInfo(string key) =>
        new NativeCall(WireOperations.ConfigKeyInfo, handle).Put(Wire.String, key).Finish(WireTypes.ForKeyInfo);

    /// <summary>The description of every key.</summary>
    /// <param name="includeExtra">Whether the keys of <c>setExtra</c> are included.</param>
    public IReadOnlyList<KeyInfo> PossibleElements(bool includeExtra = true) =>
        new NativeCall(WireOperations.ConfigPossibleElements, handle)
            .Put(Wire.Bool, includeExtra)
            .Finish(Wire.List(WireTypes.ForKeyInfo));

    /// <summary>The keys that have been set, and their values.</summary>
    public IReadOnlyList<StringPair> Elements() =>
        new NativeCall(WireOperations.ConfigElements, handle).Finish(Wire.List(WireTypes.ForStringPair));

    /// <summary>Makes this config accept an application's own keys, in place of any that were given before.</summary>
    public void SetExtra(IReadOnlyList<KeyInfo> keys) =>
        new NativeCall(WireOperations.ConfigSetExtra, handle).Put(Wire.List(WireTypes.ForKeyInfo), keys).Finish();

    /// <summary>
    /// Reads <c>aspell.conf</c>, <c>~/.aspell.conf</c> and <c>ASPELL_CONF</c>, in that order, beneath
    /// what has been set here. A speller does this by itself.
    /// </summary>
    public void ReadSettings() => new NativeCall(WireOperations.ConfigReadSettings, handle).Finish();

    /// <summary>Sets the keys of a configuration file.</summary>
    public void ReadFile(string path) =>
        new NativeCall(WireOperations.ConfigReadFile, handle).Put(Wire.String, path).Finish();

    /// <summary>A message for each key that has been set but has no effect.</summary>
    public IReadOnlyList<string> Warnings() =>
        new NativeCall(WireOperations.ConfigWarnings, handle).Finish(Wire.List(Wire.String));

    /// <inheritdoc/>
    public IEnumerator<StringPair> GetEnumerator() => Elements().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
