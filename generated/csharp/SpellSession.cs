// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;

namespace Spellwright;

/// <summary>
/// Goes through a text, a list or a word, tells of each misspelling, and does what it is answered.
/// It has one task at a time.
/// </summary>
public sealed class SpellSession : IDisposable
{
    internal readonly NativeHandle handle;

    internal SpellSession(NativeHandle handle) => this.handle = handle;

    /// <summary>A session that checks with <c>speller</c>.</summary>
    public SpellSession(Speller speller) =>
        handle = new NativeCall(WireOperations.SpellSessionCreate).Put(WireTypes.ForSpeller, speller).Make();

    /// <summary>
    /// Loads what suggestions need, so that the first misspelling does not wait. The first check does
    /// this if nothing has.
    /// </summary>
    public void Start() => new NativeCall(WireOperations.SpellSessionStart, handle).Finish();

    /// <summary>Checks a document, read in the speller's <c>mode</c>.</summary>
    public void CheckText(string text) =>
        new NativeCall(WireOperations.SpellSessionCheckText, handle).Put(Wire.String, text).Finish();

    /// <summary>Checks each word of a list as it stands, with no filter.</summary>
    public void CheckList(IReadOnlyList<string> words) =>
        new NativeCall(WireOperations.SpellSessionCheckList, handle).Put(Wire.List(Wire.String), words).Finish();

    /// <summary>Checks one word, as a list of one.</summary>
    public void CheckWord(string word) =>
        new NativeCall(WireOperations.SpellSessionCheckWord, handle).Put(Wire.String, word).Finish();

    /// <summary>
    /// Answers the <c>misspelling</c> event that came last. If it fails, the word can be answered
    /// again. A replacement is also stored, to be suggested first from now on.
    /// </summary>
    /// <param name="action">The action.</param>
    /// <param name="replacement">For the two actions that replace.</param>
    public void Answer(SpellAction action, string replacement = "") =>
        new NativeCall(WireOperations.SpellSessionAnswer, handle)
            .Put(WireTypes.ForSpellAction, action)
            .Put(Wire.String, replacement)
            .Finish();

    /// <summary>Sets how many percent lie between <c>progress</c> events, from 1 to 100. At first it is 10.</summary>
    public void SetProgressResolution(uint percent) =>
        new NativeCall(WireOperations.SpellSessionSetProgressResolution, handle)
            .Put(Wire.Unsigned, percent)
            .Finish();

    /// <summary>
    /// The text of the latest check, with the corrections so far. For a list, the word that it has come
    /// to.
    /// </summary>
    public string Text() => new NativeCall(WireOperations.SpellSessionText, handle).Finish(Wire.String);

    /// <summary>Saves the speller's lists and closes the session. If saving fails, the session stays open.</summary>
    public void ShutDown() => new NativeCall(WireOperations.SpellSessionShutDown, handle).Finish();

    /// <summary>
    /// Does a little of the current task and says what happened. There is no event when no task is
    /// under way.
    /// </summary>
    public SpellSessionEvent? NextEvent() =>
        new NativeCall(WireOperations.SpellSessionNextEvent, handle)
            .Finish(Wire.Optional(WireTypes.ForSpellSessionEvent));

    /// <summary>Cancels the current task. Its last event still follows.</summary>
    public void Cancel() => new NativeCall(WireOperations.SpellSessionCancel, handle).Finish();

    /// <summary>Does the current task, a step for each event that is asked for, up to its last.</summary>
    public IEnumerable<SpellSessionEvent> Events()
    {
        while (NextEvent() is { } next)
        {
            if (next is not SpellSessionWorkingEvent) yield return next;
        }
    }

    /// <summary>Frees it once no call is using it. Otherwise it is freed some time after its last use.</summary>
    public void Dispose() => handle.Dispose();
}
