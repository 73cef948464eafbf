// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>A document's unknown words, in lower case, as evidence of its project's terms.</summary>
public sealed record Census
{
    /// <summary>Those of its prose, whose standing its findings depend on.</summary>
    public required IReadOnlyList<string> Prose { get; init; }

    /// <summary>The names in its code.</summary>
    public required IReadOnlyList<string> Code { get; init; }

    /// <summary>Those of its text that is not checked, such as a YAML value.</summary>
    public IReadOnlyList<string>? Mentions { get; init; }
}
