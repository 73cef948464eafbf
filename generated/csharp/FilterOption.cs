// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// An option of your own filter. It becomes the key <c>FILTER-NAME</c>, which is set like any
/// other.
/// </summary>
public sealed record FilterOption
{
    /// <summary>Name.</summary>
    public required string Name { get; init; }

    /// <summary>Type.</summary>
    public required KeyInfoType Type { get; init; }

    /// <summary>Description.</summary>
    public required string Description { get; init; }

    /// <summary>A list's items, or any other type's one value, as a configuration file has it.</summary>
    public IReadOnlyList<string>? Defaults { get; init; }
}
