// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>A text with its sure corrections made.</summary>
public sealed record CorrectedText
{
    /// <summary>Text.</summary>
    public required string Text { get; init; }

    /// <summary>In order, with their places in the text as it was given.</summary>
    public required IReadOnlyList<Correction> Corrections { get; init; }
}
