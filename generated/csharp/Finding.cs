// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>A word that is worth a person's look, and its place.</summary>
public sealed record Finding
{
    /// <summary>Kind.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>As it reads, with entities and accent macros decoded.</summary>
    public required string Word { get; init; }

    /// <summary>Offset.</summary>
    public required int Offset { get; init; }

    /// <summary>Length.</summary>
    public required int Length { get; init; }

    /// <summary>From 1.</summary>
    public required uint Line { get; init; }

    /// <summary>From 1, in characters.</summary>
    public required uint Column { get; init; }
}
