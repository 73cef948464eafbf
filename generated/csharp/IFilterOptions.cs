// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// The values of a filter's own options, by name. It throws for a name or a type that was not
/// declared.
/// </summary>
public interface IFilterOptions
{
    /// <summary>A <c>bool</c> option.</summary>
    bool Flag(string name);

    /// <summary>An <c>int</c> option.</summary>
    int Number(string name);

    /// <summary>A <c>string</c> option.</summary>
    string Text(string name);

    /// <summary>A <c>list</c> option.</summary>
    IReadOnlyList<string> List(string name);
}

/// <summary>An <c>IFilterOptions</c> that came from the engine.</summary>
internal sealed class NativeFilterOptions : IFilterOptions, IDisposable
{
    internal readonly NativeHandle handle;

    internal NativeFilterOptions(NativeHandle handle) => this.handle = handle;

    bool IFilterOptions.Flag(string name) =>
        new NativeCall(WireOperations.FilterOptionsFlag, handle).Put(Wire.String, name).Finish(Wire.Bool);

    int IFilterOptions.Number(string name) =>
        new NativeCall(WireOperations.FilterOptionsNumber, handle).Put(Wire.String, name).Finish(Wire.Int);

    string IFilterOptions.Text(string name) =>
        new NativeCall(WireOperations.FilterOptionsText, handle).Put(Wire.String, name).Finish(Wire.String);

    IReadOnlyList<string> IFilterOptions.List(string name) =>
        new NativeCall(WireOperations.FilterOptionsList, handle)
            .Put(Wire.String, name)
            .Finish(Wire.List(Wire.String));

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
