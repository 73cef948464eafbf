// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>A filter of your own, for <c>registerFilter</c>.</summary>
public interface IFilterDefinition
{
    /// <summary>What the <c>filter</c> key calls it: lower-case words with hyphens between them.</summary>
    string Name { get; }

    /// <summary>Description.</summary>
    string Description { get; }

    /// <summary>Options.</summary>
    IReadOnlyList<FilterOption>? Options => null;

    /// <summary>Makes the filter for one document.</summary>
    ICustomFilter Create(IFilterOptions options);
}

/// <summary>An <c>IFilterDefinition</c> that came from the engine.</summary>
internal sealed class NativeFilterDefinition : IFilterDefinition, IDisposable
{
    internal readonly NativeHandle handle;

    internal NativeFilterDefinition(NativeHandle handle) => this.handle = handle;

    string IFilterDefinition.Name =>
        new NativeCall(WireOperations.FilterDefinitionName, handle).Finish(Wire.String);

    string IFilterDefinition.Description =>
        new NativeCall(WireOperations.FilterDefinitionDescription, handle).Finish(Wire.String);

    IReadOnlyList<FilterOption>? IFilterDefinition.Options =>
        new NativeCall(WireOperations.FilterDefinitionOptions, handle)
            .Finish(Wire.Optional(Wire.List(WireTypes.ForFilterOption)));

    ICustomFilter IFilterDefinition.Create(IFilterOptions options) =>
        new NativeCustomFilter(new NativeCall(WireOperations.FilterDefinitionCreate, handle)
            .Put(WireTypes.ForFilterOptions, options)
            .Make());

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
