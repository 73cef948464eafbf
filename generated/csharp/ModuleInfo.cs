// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>A speller module. There is one, named <c>default</c>.</summary>
public sealed record ModuleInfo
{
    /// <summary>Name.</summary>
    public required string Name { get; init; }

    /// <summary>Order.</summary>
    public required double Order { get; init; }

    /// <summary>Library folder.</summary>
    public string? LibraryFolder { get; init; }

    /// <summary>Dictionary folders.</summary>
    public required IReadOnlyList<string> DictionaryFolders { get; init; }

    /// <summary>Dictionary extensions.</summary>
    public required IReadOnlyList<string> DictionaryExtensions { get; init; }
}
