using Spellwright;
using static Spellwright.SpellwrightLibrary;

using var speller = Speller.Open(new() { Lang = "en", StatsWindow = 3 });
using var stats = new Stats(speller, new() { Top = 1, Label = "notes" });
stats.Watch(Console.WriteLine);
stats.Feed("a wrod a"u8.ToArray());
var report = stats.Report();
Print(report.Title, report.Worst is null, report.Counts["a"], report.Scores[0], report.Grade == Grade.Bad, report.Total, report.Digest.Length);
Print(stats.Dump().Length, stats.Lengths()[1], stats.Top()[0], stats.Maybe(1), stats.Maybe(null) is null);
Print(stats.Spellers()[1].Suggest("wrld")[0], stats.Find()?.Suggest("wrld")[0]);
Print(ParseSize("12"), FailureOf(() => ParseSize("")), FailureOf(() => stats.Feed([])));

static void Print(params object?[] parts) => Console.WriteLine(string.Join(' ', parts.Select(part => part is bool flag ? Convert.ToInt32(flag) : part)));

static string FailureOf(Action work)
{
    try
    {
        work();
        return "none";
    }
    catch (StatsEmptyException error)
    {
        return error.Message;
    }
}
