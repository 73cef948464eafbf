// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>What to do about a misspelling.</summary>
public enum SpellAction
{
    /// <summary>Put the replacement in its place.</summary>
    Replace,

    /// <summary>Do so here, and wherever this session meets the word again.</summary>
    ReplaceAll,

    /// <summary>Leave it.</summary>
    Ignore,

    /// <summary>Leave it, and add it to the speller's session list.</summary>
    IgnoreAll,

    /// <summary>Leave it, and add it to the personal list.</summary>
    Add,

    /// <summary>End the check here, and keep the corrections.</summary>
    Stop,

    /// <summary>End the check here, and drop the corrections.</summary>
    Cancel,
}
