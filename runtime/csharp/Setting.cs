using System.Collections.Generic;

namespace LibraryName;

/// <summary>The value of a configuration key. A string, a number, a bool or an array of strings converts to one.</summary>
public abstract record Setting
{
    private Setting()
    {
    }

    /// <summary>A string, as a setting.</summary>
    public static implicit operator Setting(string value) => new Text(value);

    /// <summary>A number, as a setting.</summary>
    public static implicit operator Setting(double value) => new Number(value);

    /// <summary>True or false, as a setting.</summary>
    public static implicit operator Setting(bool value) => new Flag(value);

    /// <summary>A list of strings, as a setting.</summary>
    public static implicit operator Setting(string[] value) => new Texts(value);

    /// <summary>A string.</summary>
    public sealed record Text(string Value) : Setting;

    /// <summary>A number.</summary>
    public sealed record Number(double Value) : Setting;

    /// <summary>True or false.</summary>
    public sealed record Flag(bool Value) : Setting;

    /// <summary>A list of strings.</summary>
    public sealed record Texts(IReadOnlyList<string> Value) : Setting;
}
