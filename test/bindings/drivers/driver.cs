// The scenarios' commands through the .NET library: a line of tab-separated words in, a line out.
using Spellwright;

Speller speller = null!;

while (Console.ReadLine()?.Split('\t') is [var command, .. var words])
{
    try
    {
        Console.WriteLine(Answer(command, words));
    }
    catch (SpellwrightException error)
    {
        Console.WriteLine($"{(error is ConfigException ? "config" : "other")}: {error.Message}");
    }
}

string Answer(string command, string[] words)
{
    switch (command)
    {
        case "open":
            speller?.Dispose();
            speller = Speller.Open(new(words.Chunk(2).Select(pair => KeyValuePair.Create(pair[0], (Setting)pair[1]))));
            break;
        case "check": return speller.Check(words[0]) ? "true" : "false";
        case "suggest": return string.Join(',', speller.Suggest(words[0]));
        case "complete": return string.Join(',', speller.Complete(words[0], uint.Parse(words[1])));
        case "session-list": return string.Join(',', speller.SessionWordList());
        case "personal-list": return string.Join(',', speller.PersonalWordList());
        case "session": speller.AddToSession(words[0]); break;
        case "personal": speller.AddToPersonal(words[0]); break;
        case "replace": speller.StoreReplacement(words[0], words[1]); break;
        case "clear": speller.ClearSession(); break;
        case "save": speller.SaveAllWordLists(); break;
        case "set": speller.Config().Replace(words[0], words[1]); break;
    }
    return "ok";
}
