// Automatically generated file. Change the spec and regenerate.

namespace Spellwright;

/// <summary>The texts of the enums' values.</summary>
public static class EnumTexts
{
    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this KeyInfoType value) => value switch
    {
        KeyInfoType.String => "string",
        KeyInfoType.Int => "int",
        KeyInfoType.Bool => "bool",
        KeyInfoType.List => "list",
        _ => value.ToString(),
    };

    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this Verdict value) => value switch
    {
        Verdict.Correct => "correct",
        Verdict.Compound => "compound",
        Verdict.Misspelled => "misspelled",
        _ => value.ToString(),
    };

    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this SpellAction value) => value switch
    {
        SpellAction.Replace => "replace",
        SpellAction.ReplaceAll => "replace-all",
        SpellAction.Ignore => "ignore",
        SpellAction.IgnoreAll => "ignore-all",
        SpellAction.Add => "add",
        SpellAction.Stop => "stop",
        SpellAction.Cancel => "cancel",
        _ => value.ToString(),
    };

    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this SpellOutcome value) => value switch
    {
        SpellOutcome.Finished => "finished",
        SpellOutcome.Stopped => "stopped",
        SpellOutcome.Cancelled => "cancelled",
        _ => value.ToString(),
    };

    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this SpellSessionEventKind value) => value switch
    {
        SpellSessionEventKind.Ready => "ready",
        SpellSessionEventKind.Misspelling => "misspelling",
        SpellSessionEventKind.Corrected => "corrected",
        SpellSessionEventKind.Progress => "progress",
        SpellSessionEventKind.Done => "done",
        SpellSessionEventKind.Death => "death",
        SpellSessionEventKind.Working => "working",
        _ => value.ToString(),
    };

    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this FindingKind value) => value switch
    {
        FindingKind.Misspelling => "misspelling",
        FindingKind.Doubled => "doubled",
        FindingKind.WrongWord => "wrong-word",
        _ => value.ToString(),
    };

    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this SkipReason value) => value switch
    {
        SkipReason.Data => "data",
        SkipReason.Language => "language",
        _ => value.ToString(),
    };

    /// <summary>The text that stands for the value.</summary>
    public static string ToText(this MunchMethod value) => value switch
    {
        MunchMethod.Simple => "simple",
        MunchMethod.Single => "single",
        MunchMethod.Multi => "multi",
        _ => value.ToString(),
    };
}
