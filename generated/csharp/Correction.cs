// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>An edit that puts a finding right.</summary>
public sealed record Correction
{
    /// <summary>What the word becomes. It is empty if the word is taken out.</summary>
    public required string Word { get; init; }

    /// <summary>Offset.</summary>
    public required int Offset { get; init; }

    /// <summary>Length.</summary>
    public required int Length { get; init; }

    /// <summary>What goes in place of the range, in the document's format.</summary>
    public required string Text { get; init; }
}
