// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>A quick way to pass over the documents whose censuses cannot have any of some terms.</summary>
public sealed class TermSearch : IDisposable
{
    internal readonly NativeHandle handle;

    internal TermSearch(NativeHandle handle) => this.handle = handle;

    /// <summary>A search for terms of a census's prose.</summary>
    public TermSearch(IReadOnlyList<string> terms) =>
        handle = new NativeCall(WireOperations.TermSearchCreate).Put(Wire.List(Wire.String), terms).Make();

    /// <summary>Whether a document may bear on any of them. It is never false of one that does.</summary>
    public bool Matches(string text) =>
        new NativeCall(WireOperations.TermSearchMatches, handle).Put(Wire.String, text).Finish(Wire.Bool);

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
