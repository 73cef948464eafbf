import { expect, test } from "vitest";
import { type Case, checkerFor, wordsShown } from "../../../support/documents.ts";

test.for<Case>([
  ["hides code spans of any length of backticks", "one `x` two `` a ` b `` three", "one two three"],
  [
    "follows a code span over lines, to the end of its paragraph at most",
    "one `x\ny` two `z\n\nthree",
    "one two three",
  ],
  ["takes an escaped or stray backtick for text", "one \\`two don`t three", "one two don t three"],
  [
    "ends a fence only at a long enough one of its kind",
    "````js\nx\n```\n~~~~\n````\none\n~~~\ny\n~~~\ntwo",
    "one two",
  ],
  ["ends a fence with its container", "> ```\n> x\none", "one"],
  [
    "hides indented code, which cannot interrupt a paragraph",
    "one\n    two\n\n    x\n\n\ty\nthree",
    "one two three",
  ],
  [
    "measures indentation from a list item's content",
    "1. one\n\n    two\n\n       x\n   - three\n\n     four",
    "one two three four",
  ],
  ["continues a quoted paragraph lazily", "> one\n    two", "one two"],
  ["takes a line of dashes for a rule and not a list", "- - -\n    x\none", "one"],
  [
    "hides destinations and checks titles",
    '[one](a(b)c "two") ![three](<x y>) [four](\nzz)',
    "one two three four",
  ],
  ["leaves brackets that are no link", "one](two) [three](four five)", "one two three four five"],
  ["hides reference labels", '[one][x]\n\n[x]: /y "two"\n[z]:\n  /w', "one two"],
  [
    "checks reference labels when asked",
    "[one][two]\n\n[two]: /y",
    "one two two",
    { markdownSkipRefLabels: false },
  ],
  ["hides autolinks", "<irc:x> one <a@b>", "one"],
  ["reads footnotes and their indented paragraphs", "one[^x]\n\n[^x]: two\n\n    three", "one two three"],
  ["hides GitHub's alerts, tasks, mentions and emoji", "> [!NOTE]\n> - [x] one @xyz :tada: two", "one two"],
  [
    "keeps a code span within its row of a table",
    "| one | `x |\n|---|---|\n| two | ~~three~~ |",
    "one two three",
  ],
  ["hides math but not prices", "$x_i$ one $5 two $6\n\n$$\ny\n$$\nthree", "one two three"],
  [
    "reads inline HTML and entities",
    'one <img alt="two" src="x"> caf&eacute; <kbd>y</kbd> <!-- z --> three',
    "one two café three",
  ],
  ["reads no Markdown in an HTML block", "<div>\n`one`\n\n`x` two", "one two"],
  [
    "lets a raw block and a comment hold blank lines",
    "<script>\nx\n\ny\n</script>\n<!--\n\nz\n-->\none",
    "one",
  ],
  [
    "takes its block tags from the options",
    "<foo>`one`\n\n<bar>\n\n`two`</bar>\n`x`",
    "one two",
    { addMarkdownBlockStartTags: ["foo"], addMarkdownRawStartTags: ["bar"] },
  ],
  ["follows a tag over lines", 'one <a href="x"\nid="y">two', "one two"],
  [
    "follows no tag over lines when told not to",
    'one <a href="x"\nid="y">',
    "one a href x id y",
    { markdownMultilineTags: false },
  ],
  [
    "ends an unclosed tag or skipped element with its paragraph",
    'one <a b="x\n\ntwo <code>y\n\nthree <b and four',
    "one two three b and four",
  ],
  [
    "hides an import and a component's attributes",
    'import X from "y"\n\n<X z={w}>one</X> {{ page.x }}',
    "one",
  ],
  ["takes a sentence for no module", "export const one\ntwo", "export const one two"],
  [
    "shows what stands between two prices",
    "A$1 one B$ 2\n\n$3 for two or 4$\n\n$$ is the three",
    "A one B for two or is the three",
  ],
  ["shows what follows displayed math", "$$\nx\n$$ one\n\n\\begin{align}\ny\n\\end{align}\ntwo", "one two"],
  [
    "ends an unclosed <code> with its block or its element",
    "<div><code>x\n\none\n\n<p><kbd>y</p> two",
    "one two",
  ],
  ["shows what follows an element that is only named", "a <script> one", "a one"],
  ["ends an unclosed code span at a line of prose", "one `x\ntwo three four", "one two three four"],
  ["lets no definition interrupt a paragraph", "one\n[two]: three", "one two three"],
  [
    "reads the indented bodies of tabs and definitions",
    '=== "one"\n\n    two\n\nthree\n:   four\n\n    five',
    "one two three four five",
  ],
  [
    "shows the prose of MyST's directives",
    "````{note} one\n{func}`x`\n```\ny\n```\ntwo\n````\nthree",
    "one two three",
  ],
  ["hides R Markdown's references", "one \\@ref(x:y) \\cite{z} (ref:w) [@v:u] two", "one two"],
  ["hides Liquid's blocks of code", "{% highlight x %}\ny\n\nz\n{% endhighlight %}\none", "one"],
  ["reads the indented body of an admonition", "!!! note\n\n    one", "one"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "markdown", ...options })).toBe(shown);
});

test("a replacement cannot turn into markup", () => {
  expect(checkerFor({ mode: "markdown" }).encode("*a_b_ R&D")).toBe("\\*a_b\\_ R&D");
});
