// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>A spell session event. Its type tells which.</summary>
public abstract record SpellSessionEvent
{
    private protected SpellSessionEvent()
    {
    }
}

/// <summary>The session can check. It is the first event of all, and the answer to <c>start</c>.</summary>
public sealed record SpellSessionReadyEvent : SpellSessionEvent;

/// <summary>A word is misspelled. Call <c>answer</c> before the task goes on, or the word is ignored.</summary>
public sealed record SpellSessionMisspellingEvent : SpellSessionEvent
{
    /// <summary>As it reads, with entities and accent macros decoded.</summary>
    public required string Word { get; init; }

    /// <summary>Where it starts in the session's <c>text</c>, which has the corrections so far.</summary>
    public required int Offset { get; init; }

    /// <summary>Its size there.</summary>
    public required int Length { get; init; }

    /// <summary>From 1.</summary>
    public required uint Line { get; init; }

    /// <summary>From 1, in characters.</summary>
    public required uint Column { get; init; }

    /// <summary>Which word of a list it is, from 0.</summary>
    public required uint Index { get; init; }

    /// <summary>The likeliest in its context first.</summary>
    public required IReadOnlyList<string> Suggestions { get; init; }
}

/// <summary>A word was replaced, after an answer or because of an earlier <c>replace all</c>.</summary>
public sealed record SpellSessionCorrectedEvent : SpellSessionEvent
{
    /// <summary>As it read.</summary>
    public required string Word { get; init; }

    /// <summary>Where the replacement starts in the session's <c>text</c>.</summary>
    public required int Offset { get; init; }

    /// <summary>Which word of a list it is, from 0.</summary>
    public required uint Index { get; init; }

    /// <summary>The text that was taken out.</summary>
    public required string Original { get; init; }

    /// <summary>The text that was put in, in the document's format.</summary>
    public required string Replacement { get; init; }
}

/// <summary>The check has passed a multiple of the progress resolution, or reached the end.</summary>
public sealed record SpellSessionProgressEvent : SpellSessionEvent
{
    /// <summary>From 1 to 100.</summary>
    public required uint Percent { get; init; }
}

/// <summary>The check is over.</summary>
public sealed record SpellSessionDoneEvent : SpellSessionEvent
{
    /// <summary>Outcome.</summary>
    public required SpellOutcome Outcome { get; init; }

    /// <summary>The corrected text or word, or the original if the check was cancelled.</summary>
    public required string Text { get; init; }

    /// <summary>How far in <c>text</c> the check came: its end, or the start of the word that it ended on.</summary>
    public required int Position { get; init; }

    /// <summary>The corrected list, or the original if the check was cancelled.</summary>
    public required IReadOnlyList<string> Words { get; init; }

    /// <summary>How far in <c>words</c> the check came.</summary>
    public required uint Index { get; init; }
}

/// <summary>The session is closed, and its speller's lists are saved. It is the last event of all.</summary>
public sealed record SpellSessionDeathEvent : SpellSessionEvent;

/// <summary>Nothing has happened yet. Poll again.</summary>
public sealed record SpellSessionWorkingEvent : SpellSessionEvent;
