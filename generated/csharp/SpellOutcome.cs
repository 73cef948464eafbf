// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>How a check ended.</summary>
public enum SpellOutcome
{
    /// <summary>It reached the end.</summary>
    Finished,

    /// <summary>It was stopped, with its corrections kept.</summary>
    Stopped,

    /// <summary>It was cancelled, with its corrections dropped.</summary>
    Cancelled,
}
