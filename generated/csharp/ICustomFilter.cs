// Automatically generated file. Change the spec and regenerate.

using System;

namespace Spellwright;

/// <summary>
/// Your own filter, at work on one document, which it gets in pieces of whole lines. It needs at
/// least one of <c>decode</c>, <c>process</c> and <c>encode</c>.
/// </summary>
public interface ICustomFilter
{
    /// <summary>Whether it has the optional method "decode".</summary>
    bool HasDecode => NativeCallback.Overrides(Decode, typeof(ICustomFilter));

    /// <summary>
    /// Makes the format's escapes read as the characters that they stand for. It runs before all other
    /// filters.
    /// </summary>
    void Decode(IFilterText text) => throw new NotSupportedException("decode");

    /// <summary>Whether it has the optional method "process".</summary>
    bool HasProcess => NativeCallback.Overrides(Process, typeof(ICustomFilter));

    /// <summary>Hides what is not prose. It runs after the built-in filters of formats.</summary>
    void Process(IFilterText text) => throw new NotSupportedException("process");

    /// <summary>Whether it has the optional method "encode".</summary>
    bool HasEncode => NativeCallback.Overrides(Encode, typeof(ICustomFilter));

    /// <summary>Writes a replacement in the format. It is the reverse of <c>decode</c>.</summary>
    string Encode(string word) => throw new NotSupportedException("encode");

    /// <summary>Whether it has the optional method "save".</summary>
    bool HasSave => NativeCallback.Overrides(Save, typeof(ICustomFilter));

    /// <summary>All that it carries from one piece to the next, so that checking can resume from here.</summary>
    string Save() => throw new NotSupportedException("save");

    /// <summary>Whether it has the optional method "restore".</summary>
    bool HasRestore => NativeCallback.Overrides(Restore, typeof(ICustomFilter));

    /// <summary>Goes back to what <c>save</c> gave.</summary>
    void Restore(string state) => throw new NotSupportedException("restore");
}

/// <summary>An <c>ICustomFilter</c> that came from the engine.</summary>
internal sealed class NativeCustomFilter : ICustomFilter, IDisposable
{
    internal readonly NativeHandle handle;

    internal NativeCustomFilter(NativeHandle handle) => this.handle = handle;

    bool ICustomFilter.HasDecode => new NativeCall(WireOperations.CustomFilterHasDecode, handle).Finish(Wire.Bool);

    void ICustomFilter.Decode(IFilterText text) =>
        new NativeCall(WireOperations.CustomFilterDecode, handle).Put(WireTypes.ForFilterText, text).Finish();

    bool ICustomFilter.HasProcess =>
        new NativeCall(WireOperations.CustomFilterHasProcess, handle).Finish(Wire.Bool);

    void ICustomFilter.Process(IFilterText text) =>
        new NativeCall(WireOperations.CustomFilterProcess, handle).Put(WireTypes.ForFilterText, text).Finish();

    bool ICustomFilter.HasEncode => new NativeCall(WireOperations.CustomFilterHasEncode, handle).Finish(Wire.Bool);

    string ICustomFilter.Encode(string word) =>
        new NativeCall(WireOperations.CustomFilterEncode, handle).Put(Wire.String, word).Finish(Wire.String);

    bool ICustomFilter.HasSave => new NativeCall(WireOperations.CustomFilterHasSave, handle).Finish(Wire.Bool);

    string ICustomFilter.Save() => new NativeCall(WireOperations.CustomFilterSave, handle).Finish(Wire.String);

    bool ICustomFilter.HasRestore =>
        new NativeCall(WireOperations.CustomFilterHasRestore, handle).Finish(Wire.Bool);

    void ICustomFilter.Restore(string state) =>
        new NativeCall(WireOperations.CustomFilterRestore, handle).Put(Wire.String, state).Finish();

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
