// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>A dictionary that can be opened.</summary>
public sealed record DictInfo
{
    /// <summary>What to give as <c>master</c>.</summary>
    public required string Name { get; init; }

    /// <summary>Its language, and perhaps its region: <c>en</c>, <c>en_GB</c>.</summary>
    public required string Code { get; init; }

    /// <summary>What tells it from others of its language and size.</summary>
    public required string Variety { get; init; }

    /// <summary>From 10, tiny, to 90, everything. 60 is usual.</summary>
    public required int Size { get; init; }

    /// <summary>The size as two digits.</summary>
    public required string SizeCode { get; init; }

    /// <summary>Module.</summary>
    public required ModuleInfo Module { get; init; }
}
