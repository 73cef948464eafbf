// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>Distinct strings, in the order in which they were added.</summary>
public sealed class StringList : IDisposable, IEnumerable<string>
{
    internal readonly NativeHandle handle;

    internal StringList(NativeHandle handle) => this.handle = handle;

    /// <summary>An empty list.</summary>
    public StringList() => handle = new NativeCall(WireOperations.StringListCreate).Make();

    /// <summary>Whether it has no items.</summary>
    public bool Empty() => new NativeCall(WireOperations.StringListEmpty, handle).Finish(Wire.Bool);

    /// <summary>The number of items.</summary>
    public uint Size() => new NativeCall(WireOperations.StringListSize, handle).Finish(Wire.Unsigned);

    /// <summary>The items, as they are now.</summary>
    public IReadOnlyList<string> Elements() =>
        new NativeCall(WireOperations.StringListElements, handle).Finish(Wire.List(Wire.String));

    /// <summary>Adds an item. False if it was there already.</summary>
    public bool Add(string item) =>
        new NativeCall(WireOperations.StringListAdd, handle).Put(Wire.String, item).Finish(Wire.Bool);

    /// <summary>Removes an item. False if it was not there.</summary>
    public bool Remove(string item) =>
        new NativeCall(WireOperations.StringListRemove, handle).Put(Wire.String, item).Finish(Wire.Bool);

    /// <summary>Whether it has an item.</summary>
    public bool Contains(string item) =>
        new NativeCall(WireOperations.StringListContains, handle).Put(Wire.String, item).Finish(Wire.Bool);

    /// <summary>Removes every item.</summary>
    public void Clear() => new NativeCall(WireOperations.StringListClear, handle).Finish();

    /// <summary>A copy that changes independently.</summary>
    public StringList Clone() => new StringList(new NativeCall(WireOperations.StringListClone, handle).Make());

    /// <summary>Makes this a copy of <c>other</c>.</summary>
    public void Assign(StringList other) =>
        new NativeCall(WireOperations.StringListAssign, handle).Put(WireTypes.ForStringList, other).Finish();

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => Elements().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
