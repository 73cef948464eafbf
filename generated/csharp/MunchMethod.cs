// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>How hard <c>munchList</c> works.</summary>
public enum MunchMethod
{
    /// <summary>One pass, in the order of the words.</summary>
    Simple,

    /// <summary>The entries that cover the most come first, and a stem is listed once.</summary>
    Single,

    /// <summary>A stem may be listed twice, with prefixes and with suffixes that do not combine.</summary>
    Multi,
}
