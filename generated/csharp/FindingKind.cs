// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>What is wrong with a word.</summary>
public enum FindingKind
{
    /// <summary>It is in no dictionary.</summary>
    Misspelling,

    /// <summary>It repeats the word before it.</summary>
    Doubled,

    /// <summary>It exists, but another was probably meant. Only under <c>real-words</c>.</summary>
    WrongWord,
}
