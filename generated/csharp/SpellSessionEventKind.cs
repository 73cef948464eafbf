// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>What a spell session event tells of.</summary>
public enum SpellSessionEventKind
{
    /// <summary>The session can check. It is the first event of all, and the answer to <c>start</c>.</summary>
    Ready,

    /// <summary>A word is misspelled. Call <c>answer</c> before the task goes on, or the word is ignored.</summary>
    Misspelling,

    /// <summary>A word was replaced, after an answer or because of an earlier <c>replace all</c>.</summary>
    Corrected,

    /// <summary>The check has passed a multiple of the progress resolution, or reached the end.</summary>
    Progress,

    /// <summary>The check is over.</summary>
    Done,

    /// <summary>The session is closed, and its speller's lists are saved. It is the last event of all.</summary>
    Death,

    /// <summary>Nothing has happened yet. Poll again.</summary>
    Working,
}
