// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>Any word of a document, and the verdict on it.</summary>
public sealed record CheckedWord
{
    /// <summary>Word.</summary>
    public required string Word { get; init; }

    /// <summary>Offset.</summary>
    public required int Offset { get; init; }

    /// <summary>Length.</summary>
    public required int Length { get; init; }

    /// <summary>Verdict.</summary>
    public required Verdict Verdict { get; init; }
}
