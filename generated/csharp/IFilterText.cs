// Automatically generated file. Change the spec and regenerate.

using System;

namespace Spellwright;

/// <summary>
/// A piece of a document, of whole lines, as a filter gets it. No change moves a character, so
/// every index is also an index in the original.
/// </summary>
public interface IFilterText
{
    /// <summary>The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave.</summary>
    string Value();

    /// <summary>Hides a range from the checker. Line ends stay.</summary>
    void Blank(int start, int end);

    /// <summary>
    /// Makes a range read as <c>decoded</c>, which must be no longer than it. A word goes on through
    /// it.
    /// </summary>
    void Decode(int start, int end, string decoded);
}

/// <summary>An <c>IFilterText</c> that came from the engine.</summary>
internal sealed class NativeFilterText : IFilterText, IDisposable
{
    internal readonly NativeHandle handle;

    internal NativeFilterText(NativeHandle handle) => this.handle = handle;

    string IFilterText.Value() => new NativeCall(WireOperations.FilterTextValue, handle).Finish(Wire.String);

    void IFilterText.Blank(int start, int end) =>
        new NativeCall(WireOperations.FilterTextBlank, handle)
            .Put(Wire.Offset, start)
            .Put(Wire.Offset, end)
            .Finish();

    void IFilterText.Decode(int start, int end, string decoded) =>
        new NativeCall(WireOperations.FilterTextDecode, handle)
            .Put(Wire.Offset, start)
            .Put(Wire.Offset, end)
            .Put(Wire.String, decoded)
            .Finish();

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
