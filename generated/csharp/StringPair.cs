// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>A key and its value.</summary>
public sealed record StringPair
{
    /// <summary>Key.</summary>
    public required string Key { get; init; }

    /// <summary>Value.</summary>
    public required string Value { get; init; }
}
