using System.Text.Json.Nodes;
using Yamlkit;
using static Yamlkit.YamlkitLibrary;
using Version = Yamlkit.Version;

var value = Parse("on: [yes, 1.5]", new() { Version = Version.Old });
Console.WriteLine($"{DefaultIndent} {Version.Old.ToText()} {value?.ToJsonString()}");
Console.Write(Stringify(new JsonObject { ["a"] = new JsonObject { ["b"] = null } }, new() { Indent = 4 }));

using var document = Document.Parse("ports: [80] # open");
PathStep[] path = [new PathStep.Key("ports"), new PathStep.Index(1)];
document.SetIn(path, 443);
document.Comment = " edited";
Console.Write(document);

var scalars = 0;
document.Visit(node =>
{
    if (node is Node.Scalar) scalars++;
    return true;
});
if (document.Root() is Node.Mapping(var entries))
    Console.WriteLine($"{document.GetIn(path)} {entries.Keys.Single()} {scalars}{document.Comment}");

try
{
    foreach (var each in ParseAll("1\n---\n2\n---\n["u8.ToArray())) Console.WriteLine(each.GetIn([]));
}
catch (SyntaxException error)
{
    Console.WriteLine($"{error.Rule} {error.Line + error.Column}");
}
