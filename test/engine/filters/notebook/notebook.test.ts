import { expect, test } from "vitest";
import { wordsAndSources, wordsShown } from "../../../support/documents.ts";
import { corrected } from "../corrections.ts";

const MODE = { mode: "ipynb" };
const markdown = (...source: string[]) => ({ cell_type: "markdown", metadata: { source: "x" }, source });
const code = (...source: string[]) => ({
  cell_type: "code",
  outputs: [{ text: ["y"], source: "z" }],
  source,
});

test.for<[string, object[], string]>([
  [
    "reads Markdown over the strings of a cell",
    [markdown("one\n", "```\n", "x\n", "```\n", "two")],
    "one two",
  ],
  ["shows only the comments of code", [code('x = "# y" # one\n', "// two")], "one two"],
  [
    "carries nothing from one cell to the next",
    [markdown("```"), code('"""'), markdown("one"), code("# two")],
    "one two",
  ],
  ["hides raw cells", [{ cell_type: "raw", source: ["x"] }], ""],
  [
    "reads a source that is one string",
    [{ cell_type: "markdown", source: "one\n\n    x\n\ntwo\\" }],
    "one two",
  ],
  ["knows a code cell by its outputs", [{ outputs: [], source: ["x # one"], cell_type: "code" }], "one"],
  ["takes a cell for Markdown until it knows", [{ source: ["one"], cell_type: "markdown" }], "one"],
])("%s", ([, cells, shown]) => {
  const notebook = { metadata: { title: "x" }, cells, source: "w" };
  for (const indent of [0, 1]) expect(wordsShown(JSON.stringify(notebook, null, indent), MODE)).toBe(shown);
});

test("finds a type that comes after its source in the same line", () => {
  expect(wordsShown('{"cells":[{"source":["x # one"],"cell_type":"code"}]}', MODE)).toBe("one");
});

test("reads the worksheets of the third version", () => {
  expect(wordsShown('{"worksheets":[{"cells":[{"cell_type":"code","input":["x # one"]}]}]}', MODE)).toBe(
    "one",
  );
});

const withSource = (source: string) => `{"cells":[{"cell_type":"markdown","source":["${source}"]}]}`;

test("a word covers its escapes, of JSON and of Markdown", () => {
  expect(wordsAndSources(withSource("\\tx\\n\\ncaf\\u00e9\\nna&iuml;ve"), MODE)).toEqual([
    ["café", "caf\\u00e9"],
    ["naïve", "na&iuml;ve"],
  ]);
});

test.for([
  ["wrod", '\\\\*é\\"'],
  ["wr\\u00f6d", '\\\\*\\u00e9\\"'],
])("a replacement for %s is written for Markdown and then for JSON", ([word, written]) => {
  expect(corrected(withSource(word), '*é"', MODE)).toBe(withSource(written));
});
