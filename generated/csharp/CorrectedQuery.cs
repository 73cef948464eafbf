// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>The best reading of a query.</summary>
public sealed record CorrectedQuery
{
    /// <summary>Text.</summary>
    public required string Text { get; init; }

    /// <summary>From 0 to 1: how likely it is that this very text was meant.</summary>
    public required double Confidence { get; init; }
}
