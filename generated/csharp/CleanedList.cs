// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>The entries that are fit for a dictionary, and why the others are not.</summary>
public sealed record CleanedList
{
    /// <summary>Entries.</summary>
    public required IReadOnlyList<string> Entries { get; init; }

    /// <summary>Warnings.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}
