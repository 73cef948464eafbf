import { expect, test } from "vitest";
import { type Case, checkerFor, wordsShown } from "../../../support/documents.ts";

test.for<Case>([
  ["hides listings to an equal delimiter", "[source,x]\n----\ny\n-----\n----\none", "one"],
  ["takes dashes as long as a title for its underline", "Name\n----\none", "Name one"],
  ["shows examples, sidebars and open blocks", "====\none\n====\n\n--\ntwo\n--", "one two"],
  ["gives a style to a paragraph or an open block", "[source]\nx\n\n[listing]\n--\ny\n--\none", "one"],
  ["skips the styles that it is told to", "[foo]\nx\n\none", "one", { addAsciidocSkipStyles: ["foo"] }],
  ["keeps a style past a block's title", "[source]\n.One\nx", "One"],
  ["shows a verse however it is indented", "[verse]\n  one", "one"],
  ["hides an indented paragraph but not an item", "one\n\n  x\n\n  * two\n    three", "one two three"],
  ["shows the indented description of a term", "one::\n\n\ttwo\n+\n\tx", "one two"],
  ["hides comments", "// x\n////\ny\n\n////\none", "one"],
  ["hides attributes but for their prose", "= One\nTwo\n:x: y\n:description: three", "One Two three"],
  ["hides monospace and passthroughs", "one `x` ``y``s +z+ pass:[w] `v\nu` two", "one s two"],
  ["takes no quotation for monospace", "\"`one`\" ``two'' `three' and `x`", "one two three and"],
  ["takes no plus sign for a passthrough", "C++ one C++ two + three +", "C one C two three"],
  ["shows the text of macros", "link:x[one,window=y] <<z,two>> <<w>> footnote:[three] {v}", "one two three"],
  ["shows the text of an image", 'image::x.png[one,width=y,title="two"]\ninclude::z[tag=w]', "one two"],
  ["follows a paragraph through conditions", "one\nifdef::x[]\n  two\nendif::[]", "one two"],
  ["shows cells however they are indented", "|===\n|one\n\n  two\n|===", "one two"],
  ["keeps a span within its cell", "|===\n|`x |one\n|===", "one"],
  [
    "shows a sentence in brackets or plus signs",
    "[one two three]\n\n+four five six+",
    "one two three four five six",
  ],
  ["decodes references", "caf&#233;", "café"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "asciidoc", ...options })).toBe(shown);
});

test("a replacement cannot turn into markup", () => {
  expect(checkerFor({ mode: "asciidoc" }).encode("*a_b|")).toBe("&#42;a_b&#124;");
});
