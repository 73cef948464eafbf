// WORDS TYPOS: what Calls.java prints, from C#.
using System.Diagnostics;
using Spellwright;

var words = File.ReadAllLines(args[0]);
var typos = File.ReadAllLines(args[1]).Select(line => line.Split('\t')).ToArray();
using var speller = Speller.Open(new() { Lang = "en_US" });
using var linter = new Linter(speller);

Time(words, 8, word => speller.Check(word) ? 1 : 0);
Console.WriteLine(1 - typos.Average(typo => speller.Suggest(typo[0]) is [var first, ..] && first == typo[1] ? 1 : 0));
Time([.. typos.Select(typo => typo[0])], 3, typo => speller.Suggest(typo).Count);
Time(words[..20_000], 12, word => speller.DictionaryEncoding().Length);
Time(words[..20_000], 12, word => linter.Correct(word).Text.Length);
Time(words[..2_000], 12, word => linter.CorrectLaterAsync([word]).Result.Count);
Time([string.Join(' ', words)], 12, text => speller.CheckText(text).Count);

static void Time(string[] inputs, int passes, Func<string, int> call)
{
    var best = double.PositiveInfinity;
    for (var pass = 0; pass < passes; pass++)
    {
        var start = Stopwatch.GetTimestamp();
        foreach (var input in inputs) call(input);
        best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
    Console.WriteLine(best / inputs.Length);
}
