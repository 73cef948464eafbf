// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>A correction, and how likely it is.</summary>
public sealed record ScoredSuggestion
{
    /// <summary>Word.</summary>
    public required string Word { get; init; }

    /// <summary>That this word was meant, given that the word which was typed is a misspelling.</summary>
    public required double Probability { get; init; }
}
