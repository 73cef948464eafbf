// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>What was found of one word.</summary>
public enum Verdict
{
    /// <summary>It is in a dictionary or a list.</summary>
    Correct,

    /// <summary>It is several correct words, under <c>run-together</c> or <c>camel-case</c>.</summary>
    Compound,

    /// <summary>It is not correct.</summary>
    Misspelled,
}
