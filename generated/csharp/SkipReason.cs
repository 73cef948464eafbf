// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>Why a document is not checked.</summary>
public enum SkipReason
{
    /// <summary>It is data, and not prose.</summary>
    Data,

    /// <summary>It is mostly in another language.</summary>
    Language,
}
