// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>One line of a configuration file.</summary>
public sealed record SettingLine
{
    /// <summary>In lower case.</summary>
    public required string Name { get; init; }

    /// <summary>Value.</summary>
    public required string Value { get; init; }

    /// <summary>The value with its backslashes still in it.</summary>
    public required string Raw { get; init; }
}
