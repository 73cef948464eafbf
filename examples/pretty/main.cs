using Pretty;
using static Pretty.PrettyLibrary;

var script = new FormatOptions { Parser = "babel", Semi = false };
var both = await Task.WhenAll(FormatAsync("f( 1 )", script), FormatAsync("a{b:c}", new() { Filepath = "x.css" }));
Console.Write(string.Concat(both));

try
{
    await FormatAsync("\nf(", script);
}
catch (SyntaxException error)
{
    Console.WriteLine($"line {error.Line}");
}

Console.WriteLine((await ResolveConfigAsync(args[0]))?.ToJsonString());
await foreach (var path in FormatFilesAsync(args)) Console.WriteLine(path);
