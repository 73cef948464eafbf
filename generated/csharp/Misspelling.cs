// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>A misspelled word and its place.</summary>
public sealed record Misspelling
{
    /// <summary>As it reads, with entities and accent macros decoded.</summary>
    public required string Word { get; init; }

    /// <summary>Where it starts, in the units of your language's strings: bytes in C.</summary>
    public required int Offset { get; init; }

    /// <summary>Its size in the original, in the same units.</summary>
    public required int Length { get; init; }

    /// <summary>From 1.</summary>
    public required uint Line { get; init; }

    /// <summary>From 1, in characters.</summary>
    public required uint Column { get; init; }
}
