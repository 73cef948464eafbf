// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>What the other documents of a project say of one term.</summary>
public sealed record TermCount
{
    /// <summary>Term.</summary>
    public required string Term { get; init; }

    /// <summary>How many have it in their prose.</summary>
    public required uint Files { get; init; }

    /// <summary>Whether any has it in its code.</summary>
    public required bool IsName { get; init; }

    /// <summary>Whether any has it among its mentions.</summary>
    public required bool IsMentioned { get; init; }
}
