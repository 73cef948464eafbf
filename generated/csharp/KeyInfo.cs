// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>The description of a configuration key.</summary>
public sealed record KeyInfo
{
    /// <summary>As in a configuration file, with hyphens.</summary>
    public required string Name { get; init; }

    /// <summary>Type.</summary>
    public required KeyInfoType Type { get; init; }

    /// <summary>It may refer to other keys. A list's items have colons between them.</summary>
    public required string DefaultValue { get; init; }

    /// <summary>An internal key has none.</summary>
    public string? Description { get; init; }

    /// <summary>1: may change on a live speller. 4: hidden. 16: common.</summary>
    public required int Flags { get; init; }

    /// <summary>Free for the owner of an extra key.</summary>
    public required int OtherData { get; init; }
}
