// Automatically generated file. Change the spec and regenerate.

using System;

namespace Spellwright;

/// <summary>What the censuses of a project's other documents say. A project vocabulary gives one.</summary>
public interface IProjectTerms
{
    /// <summary>How many of them have the term in their prose. From nine on, the number makes no difference.</summary>
    uint FilesWith(string term);

    /// <summary>Whether any has it in its code.</summary>
    bool IsName(string term);

    /// <summary>Whether it has the optional method "is mentioned".</summary>
    bool HasIsMentioned => NativeCallback.Overrides(IsMentioned, typeof(IProjectTerms));

    /// <summary>Whether any has it among its mentions. That vouches for a word unless it is a likely typo.</summary>
    bool IsMentioned(string term) => throw new NotSupportedException("is mentioned");

    /// <summary>Whether it has the optional method "refers to".</summary>
    bool HasRefersTo => NativeCallback.Overrides(RefersTo, typeof(IProjectTerms));

    /// <summary>Whether the review of any of them says so. It is asked only before a heading is fixed.</summary>
    bool RefersTo(string words) => throw new NotSupportedException("refers to");
}

/// <summary>An <c>IProjectTerms</c> that came from the engine.</summary>
internal sealed class NativeProjectTerms : IProjectTerms, IDisposable
{
    internal readonly NativeHandle handle;

    internal NativeProjectTerms(NativeHandle handle) => this.handle = handle;

    uint IProjectTerms.FilesWith(string term) =>
        new NativeCall(WireOperations.ProjectTermsFilesWith, handle).Put(Wire.String, term).Finish(Wire.Unsigned);

    bool IProjectTerms.IsName(string term) =>
        new NativeCall(WireOperations.ProjectTermsIsName, handle).Put(Wire.String, term).Finish(Wire.Bool);

    bool IProjectTerms.HasIsMentioned =>
        new NativeCall(WireOperations.ProjectTermsHasIsMentioned, handle).Finish(Wire.Bool);

    bool IProjectTerms.IsMentioned(string term) =>
        new NativeCall(WireOperations.ProjectTermsIsMentioned, handle).Put(Wire.String, term).Finish(Wire.Bool);

    bool IProjectTerms.HasRefersTo =>
        new NativeCall(WireOperations.ProjectTermsHasRefersTo, handle).Finish(Wire.Bool);

    bool IProjectTerms.RefersTo(string words) =>
        new NativeCall(WireOperations.ProjectTermsRefersTo, handle).Put(Wire.String, words).Finish(Wire.Bool);

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
