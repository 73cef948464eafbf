// The commands of correcting-scenarios.ts through the .NET library: a line of tab-separated words in, a line out.
using System.Text.RegularExpressions;
using Spellwright;

using var speller = Speller.Open(new() { Lang = "en", UseOtherDicts = false });
using var linter = new Linter(speller);

// ReadLine would also end a line at a carriage return.
foreach (var line in Console.In.ReadToEnd().Split('\n')[..^1].Select(each => each.Split('\t'))) Console.WriteLine(await Answer(line[0], line[1..]));

static string Each<T>(IEnumerable<T> items, Func<T, string> show) => string.Join(',', items.Select(show));

static string Cut(string text, IEnumerable<Misspelling> found) => Each(found, one => text.Substring(one.Offset, one.Length));

static string Corrected(string[] texts, IEnumerable<CorrectedText> results) => string.Join(';', texts.Zip(
    results, (text, result) => $"{result.Text}|{Each(result.Corrections, one => text.Substring(one.Offset, one.Length))}"));

static string Rated(string text, double probability) => $"{text}, {(probability > 0.7 ? "sure" : "unsure")}";

Review ReviewOf(string text)
{
    var cursor = new DocumentCursor(speller);
    cursor.SetText(text);
    return new Review(linter, cursor);
}

async Task<string> Answer(string command, string[] words)
{
    var (text, path) = (words.FirstOrDefault(""), words is [_, not "" and var given, ..] ? given : null);
    switch (command)
    {
        case "check": return Each(linter.Check(text, path), one => text.Substring(one.Offset, one.Length));
        case "correct": return Corrected(words, [linter.Correct(text, path)]);
        case "many": return Corrected(words, linter.CorrectMany(words));
        case "later": return Corrected(words, await linter.CorrectLaterAsync(words));
        case "query":
            var query = linter.CorrectQuery(text);
            return Rated(query.Text, query.Confidence);
        case "scored":
            var first = speller.SuggestScored(text, words[1], words[2])[0];
            return Rated(first.Word, first.Probability);
        case "terms":
            speller.AddTerms(words);
            return "ok";
        case "stream":
            var stream = new StreamChecker(speller);
            return Cut(string.Concat(words), [.. words.SelectMany(stream.Write), .. stream.End()]);
        case "train":
            var trainer = new ModelTrainer();
            trainer.Add(text);
            return $"{trainer.WordCount()}";
        case "project":
            var vocabulary = new ProjectVocabulary();
            foreach (var other in words[1..]) vocabulary.Add(ReviewOf(other).Census());
            var (review, terms) = (ReviewOf(text), vocabulary.Terms());
            return Each(review.Findings(terms), finding => review.Fix(finding, terms) is { } fix
                ? $"{text.Substring(fix.Offset, fix.Length)}>{fix.Word}"
                : $"{text.Substring(finding.Offset, finding.Length)}>");
        default:
            SpellwrightLibrary.RegisterFilter(new Angles());
            return Cut(text, Speller.Open(new() { Lang = "en", AddFilter = ["angles"] }).CheckText(text));
    }
}

class Angles : IFilterDefinition, ICustomFilter
{
    public string Name => "angles";

    public string Description => "hides tags";

    public ICustomFilter Create(IFilterOptions options) => this;

    public void Process(IFilterText text)
    {
        foreach (Match tag in Regex.Matches(text.Value(), "<.*?>")) text.Blank(tag.Index, tag.Index + tag.Length);
    }
}
