// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>The type of a key's value.</summary>
public enum KeyInfoType
{
    /// <summary>Text.</summary>
    String,

    /// <summary>A whole number, not below zero.</summary>
    Int,

    /// <summary>True or false.</summary>
    Bool,

    /// <summary>Strings, which are added and removed one at a time.</summary>
    List,
}
