import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../support/documents.ts";
import { corrected } from "./corrections.ts";

test.for<Case>([
  [
    "hides a statement to the end of its line or brackets",
    "#set x(y: 1,\n z: 2)\none #let w = v; two",
    "one two",
  ],
  ["shows content within code", "#x(y: [one #z[two]], w)[three].v four", "one two three four"],
  ["ends an expression at a full stop", "#x. One #y.z, two", "One two"],
  ["follows conditions", "#if x [one] else if y { z } else [two] three else four", "one two three else four"],
  ["hides raw text, math, labels and references", "`x` one ```y\nz``` $w\nv$ <u> @t two", "one two"],
  ["hides comments, but sees none in an address", "/* x /* y */ z */ https://a.b//c one // w", "one"],
  [
    "shows the strings that are prose",
    '#x("y", title: "one", "Two three", font: "Some Font")',
    "one Two three",
  ],
  ["shows a title of one word", '#chapter("One", id: "X") #x("y") #label("Zz") #csv("Ww.csv")', "One"],
  ["decodes escapes", "caf\\u{e9} \\$one hy-?phen \\#two", "café one hyphen two"],
  ["recovers at a heading", "$x\n\n= One", "One"],
])("%s", ([, text, shown]) => {
  expect(wordsShown(text, { mode: "typst" })).toBe(shown);
});

test.for([
  ["wrod", 'C\\# "a"'],
  ['#x(title: "wrod")', '#x(title: "C# \\"a\\"")'],
])("a replacement in %s is escaped for its place", ([text, written]) => {
  expect(corrected(text, 'C# "a"', { mode: "typst" })).toBe(written);
});
