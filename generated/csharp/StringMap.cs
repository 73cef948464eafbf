// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>Strings by key, in the order in which they were added. <c>add</c> gives a key the empty string.</summary>
public sealed class StringMap : IDisposable, IEnumerable<StringPair>
{
    internal readonly NativeHandle handle;

    internal StringMap(NativeHandle handle) => this.handle = handle;

    /// <summary>An empty map.</summary>
    public StringMap() => handle = new NativeCall(WireOperations.StringMapCreate).Make();

    /// <summary>Whether it has no items.</summary>
    public bool Empty() => new NativeCall(WireOperations.StringMapEmpty, handle).Finish(Wire.Bool);

    /// <summary>The number of items.</summary>
    public uint Size() => new NativeCall(WireOperations.StringMapSize, handle).Finish(Wire.Unsigned);

    /// <summary>The items, as they are now.</summary>
    public IReadOnlyList<StringPair> Elements() =>
        new NativeCall(WireOperations.StringMapElements, handle).Finish(Wire.List(WireTypes.ForStringPair));

    /// <summary>Adds an item. False if it was there already.</summary>
    public bool Add(string item) =>
        new NativeCall(WireOperations.StringMapAdd, handle).Put(Wire.String, item).Finish(Wire.Bool);

    /// <summary>Removes an item. False if it was not there.</summary>
    public bool Remove(string item) =>
        new NativeCall(WireOperations.StringMapRemove, handle).Put(Wire.String, item).Finish(Wire.Bool);

    /// <summary>Whether it has an item.</summary>
    public bool Contains(string item) =>
        new NativeCall(WireOperations.StringMapContains, handle).Put(Wire.String, item).Finish(Wire.Bool);

    /// <summary>Removes every item.</summary>
    public void Clear() => new NativeCall(WireOperations.StringMapClear, handle).Finish();

    /// <summary>A copy that changes independently.</summary>
    public StringMap Clone() => new StringMap(new NativeCall(WireOperations.StringMapClone, handle).Make());

    /// <summary>Makes this a copy of <c>other</c>.</summary>
    public void Assign(StringMap other) =>
        new NativeCall(WireOperations.StringMapAssign, handle).Put(WireTypes.ForStringMap, other).Finish();

    /// <summary>Gives a new key its value. False, with nothing changed, if the key has one.</summary>
    public bool Insert(string key, string value) =>
        new NativeCall(WireOperations.StringMapInsert, handle)
            .Put(Wire.String, key)
            .Put(Wire.String, value)
            .Finish(Wire.Bool);

    /// <summary>Gives a key its value, whether or not it has one. Always true.</summary>
    public bool Replace(string key, string value) =>
        new NativeCall(WireOperations.StringMapReplace, handle)
            .Put(Wire.String, key)
            .Put(Wire.String, value)
            .Finish(Wire.Bool);

    /// <summary>The value of a key, if it has one.</summary>
    public string? Lookup(string key) =>
        new NativeCall(WireOperations.StringMapLookup, handle)
            .Put(Wire.String, key)
            .Finish(Wire.Optional(Wire.String));

    /// <inheritdoc/>
    public IEnumerator<StringPair> GetEnumerator() => Elements().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
