// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Globalization;

namespace Spellwright;

/// <summary>Any failure of the library. Each kind is a class beneath this one, and a callback may throw those too.</summary>
public abstract class SpellwrightException : Exception
{
    private protected SpellwrightException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(message)
    {
        Code = code;
        Parameters = parameters ?? new Dictionary<string, string>();
    }

    /// <summary>The name of its kind, such as <c>invalid_call</c>.</summary>
    public string Code { get; }

    /// <summary>What its message is about, as text.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; }

    /// <summary>The file that the fault is in, if it is in one.</summary>
    public string? SourceFile { get; internal set; }

    /// <summary>The line of that file, if it is known.</summary>
    public int? SourceLine { get; internal set; }

    /// <summary>A callback's exception may lack a parameter, which is then empty, or zero.</summary>
    private protected string TextOf(string parameter) => Parameters.GetValueOrDefault(parameter, "");

    private protected double NumberOf(string parameter) =>
        double.TryParse(TextOf(parameter), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
