import { describe, expect, test } from "vitest";
import { fixed, found, reviewOf } from "./reviews.ts";

/** In each text "recieve" must be mended, and every other typo must be reported and left. */
function mendsOnlyProse([path, text]: string[]) {
  const mended = text.replaceAll("recieve", "receive");
  expect(fixed(text, path)).toBe(mended);
  expect(fixed(text.replaceAll("\n", "\r\n"), path)).toBe(mended.replaceAll("\n", "\r\n"));
  expect(found(mended, {}, path)).not.toBe("");
}

const PROSE = "\n\nWe recieve it.\n";
const notebook = (...source: string[]) =>
  JSON.stringify({ cells: [{ cell_type: "markdown", source }] }, null, 1);

test.for([
  [
    "a.html",
    "<p>Teh rest <b>occured</b>. We definately do.",
    "<p>The rest <b>occurred</b>. We definitely do.",
  ],
  ["a.html", "<li>one</li><li>recieve it", "<li>one</li><li>receive it"],
  ["a.html", "<img alt='It doesnt work'>", "<img alt='It doesn&#39;t work'>"],
  ["a.md", "# The Enviroment Guide", "# The Environment Guide"],
  ["a.md", "What has occured\n===", "What has occurred\n==="],
  ["a.md", "---\ntitle: 'It doesnt work'\n---", "---\ntitle: 'It doesn''t work'\n---"],
  ["a.md", "| It occured | b |\n|-|-|", "| It occurred | b |\n|-|-|"],
  [
    "a.md",
    "[It occured](a.md), [we recieve][b], a well-recieved one",
    "[It occurred](a.md), [we receive][b], a well-received one",
  ],
  ["a.md", "We definately recieve teh mail.", "We definitely receive the mail."],
  ["a.rst", "How to recieve\n==============", "How to receive\n=============="],
  ["README", "We recieve it.", "We receive it."],
])("in %s, %j is mended", ([path, text, right]) => expect(fixed(text, path)).toBe(right));

describe("a key keeps its spelling", () => {
  test.for([
    ["a.md", `See [what occured] and [it occured][].${PROSE}`],
    ["a.md", `See [what has\noccured] and [[It occured]].${PROSE}`],
    ["a.md", `[Up](#what-occured)\n\n## What occured${PROSE}`],
    ["a.md", `[What occured](b.md#what-occured)${PROSE}`],
    ["a.md", `# What occured\n\n# What occurred${PROSE}`],
    ["a.md", `---\ndescription: We recieve it\nslogan: It has occured here\n---\n`],
    ["a.md", `:::{mermaid}\nIt occured here\n:::${PROSE}`],
    ["a.mdx", `<Tab title="It occured here" />${PROSE}`],
    ["a.ipynb", notebook("See [what has\n", "occured].\n", "\n", "We recieve it.")],
    ["a.html", `<p>{% trans 'It doesnt work' %} {% blocktrans %}It occured{% endblocktrans %}</p>${PROSE}`],
    ["a.html", `<select><option>It occured<option>It occured too</select>${PROSE}`],
    ["a.svelte", `<p>{ok ? "It occured here" : ""}</p>${PROSE}`],
    ["a.xml", "<a><name>It occured</name><para>We recieve it.</para></a>"],
    ["a.rst", `See \`what occured\`_.\n\nWhat occured\n=========================${PROSE}`],
    ["a.rst", `.. unknown::\n\n   It occured here${PROSE}`],
    ["a.adoc", `== What occured\n\nSee <<_what_occured>>.${PROSE}`],
    ["a.adoc", `[unknown]\nIt occured here${PROSE}`],
    ["a.org", `* What occured\nSee [[*What occured]].${PROSE}`],
    ["a.tex", "\\gls{it occured} \\emph{we recieve} \\begin{mine}it occured\\end{mine}"],
    ["a.texi", `@node What occured\n@chapter What occured${PROSE}`],
    ["a.1", `.TH A 1\n.nf\nIt occured here\n.fi${PROSE}`],
    ["a.pot", 'msgid "It occured here"\nmsgstr ""\n'],
    ["a.po", 'msgid ""\nmsgstr "Language: fr\\n"\n\nmsgid "a"\nmsgstr "It occured"\n'],
    ["a.bib", "@a{b, title={It occured here}}"],
  ])("%s: %j", mendsOnlyProse);

  test("a heading is left if another document links to it", () => {
    const { review } = reviewOf("# What occured");
    const other = reviewOf("[Here](a.md#what-occured) we recieve it.").review;
    const [finding] = review.findings();
    const terms = {
      filesWith: () => 0,
      isName: () => false,
      refersTo: (words: string) => other.refersTo(words),
    };
    expect([review.fix(finding)?.text, review.fix(finding, terms)]).toEqual(["occurred", undefined]);
    expect(other.refersTo("recieve")).toBe(false);
  });
});

describe("layout holds", () => {
  test.for([
    ["a.rst", `What has occured\n================${PROSE}`],
    ["a.rst", `==========  ===\nIt occured\n\nIt occured  so\n==========  ===${PROSE}`],
    ["a.adoc", `What has occured\n----------------${PROSE}`],
    ["a.md", `| It occured | b |\n| ---------- | - |${PROSE}`],
    ["a.txt", `It occured   first\nIt is fine   second${PROSE}`],
    ["a.c", "/* It occured */\n/* It is fine */\n\n// We recieve it.\n"],
    ["a.py", "# It occured here\n#            ^^^^\n\n# We recieve it.\n"],
    ["a.py", '"""\nWhat occured\n------------\nWe recieve it.\n"""\n'],
  ])("%s: %j", mendsOnlyProse);
});

describe("a word that is meant is left", () => {
  test.for([
    'Never write "occured". Ask Dr Alisson, or wich of them has the colour.',
    "> Le dictionnaire est un exemple de langage.",
    'In France they say "un exemple de langage" of it.',
    "Las ressources son necesarias.",
    "It says that the page is refered to by its number [sic].",
    "In the help (occured -> occurred).",
    "Write the instead of teh there.",
    "We mended the typo occured in the help.",
    "This is the lan-\nguages of the tool.",
    "This is the lan<wbr>guages of the **lan**guages.",
    "He called it a présentation, or a pr&eacute;sentation.",
    "The captan is sprayed, since captan kills mold.",
    "- occured",
    "It ~~occured~~ so.",
  ])("%j", (text) => mendsOnlyProse(["a.md", text + PROSE]));

  test.for(["He called it a pr{\\'e}sentation.", "It is the lan%\nguages of it."])("in TeX, %j", (text) =>
    mendsOnlyProse(["a.tex", text + PROSE]),
  );

  test("a habitual misspelling is mended however often it stands", () => {
    expect(fixed("It occured once, and it occured twice.")).toBe("It occurred once, and it occurred twice.");
  });
});

describe("in a program, only the prose of comments is mended", () => {
  test.for([
    ["a.js", 'f("it occured"); // We recieve it.'],
    ["a.js", '// We recieve it, and say "it occured".\n// => it occured\n'],
    ["a.jsx", "const a = <p>\n// it occured\n</p>; // We recieve it."],
    ["a.ts", "const a = <T>(b: T) => `${b}\n// it occured`; // We recieve it."],
    ["a.cs", 'var a = @$"{b}""\n// it occured\n"; // We recieve it.'],
    ["a.kt", 'val a = "${b("// it occured")}" // We recieve it.'],
    ["a.go", "// We recieve it.\nfunc Example() {\n\t// Output:\n\t// it occured\n}\n"],
    ["a.go", '// We recieve it.\npackage a\n\n// // it occured\nimport "C"\n'],
    ["a.rs", "/// See [it occured], where we recieve it.\nfn a<'b>() {}"],
    ["a.py", 'a = {\n  "b":\n    """It occured"""\n}\ndef c():\n  """We recieve it."""\n'],
    ["a.py", '"""We recieve it.\n\n>>> a()\nIt occured to the one who printed this\n"""'],
    ["a.rb", 'a = %q(\n# it occured\n) + "\n#{b} it occured" # We recieve it.'],
    ["a.sh", 'a="$(b "\n# it occured\n")" # We recieve it.'],
    ["a.yaml", "a: |\n  # it occured\nb: 'c\n  # it occured'\n# We recieve it."],
    ["a.jsonc", '{ "a": "it occured" } // We recieve it.'],
  ])("%s: %j", mendsOnlyProse);

  test.for([
    ["Dockerfile", 'RUN echo "Job #1 has occured"\n'],
    ["a.pl", "# It occured.\n"],
    ["a.c", '// It occured.\nchar *a = "unclosed;\n'],
    ["a.unknown", "if it occured then"],
    ["packages.txt", "occured >= 2\n"],
    ["run", "#!/usr/bin/unknown\nit occured"],
    ["a.txt", "Run `it occured`, or:\n\n    it occured\n"],
  ])("and nothing where the strings are not all known: %s", mendsOnlyProse);

  test("a # in a string of TOML is no comment", () => {
    const text = 'a = """\n# it occured\n"""\n# We recieve it.';
    expect([found(text, {}, "a.toml"), fixed(text, "a.toml")]).toEqual([
      "recieve",
      text.replace("recieve", "receive"),
    ]);
  });
});
