import { expect, test } from "vitest";
import { type Case, checkerFor, wordsShown } from "../../support/documents.ts";

test.for<Case>([
  ["hides a headline's state, priority and tags", "** TODO [#A] one   :x:y:", "one"],
  [
    "shows titles and captions, and no other keyword",
    "#+title: one\n#+OPTIONS: x\n#+CAPTION: two",
    "one two",
  ],
  ["checks the keywords that it is told to", "#+foo: one", "one", { addOrgCheckKeywords: ["FOO"] }],
  [
    "hides source and shows quotations",
    "#+begin_src x\ny\n#+END_SRC\n#+begin_quote\none\n#+end_quote",
    "one",
  ],
  [
    "skips the blocks that it is told to",
    "#+begin_foo\nx\n#+end_foo\none",
    "one",
    { addOrgSkipBlocks: ["foo"] },
  ],
  ["ends an unclosed block at a headline", "#+begin_src\nx\n* one", "one"],
  ["hides properties and plans", "SCHEDULED: <2020-01-01 Wed>\n:PROPERTIES:\n:ID: x\n:END:\none", "one"],
  ["shows the notes of other drawers", ":LOGBOOK:\n- one\n:END:", "one"],
  ["hides comments and fixed-width lines", "# x\n: y\n#one", "one"],
  ["hides verbatim text, over a line's end too", "one =x y=, ~z~ two =w -u\nv= three", "one two three"],
  [
    "takes a marker with no closer for text",
    "one ~two three four.\nfive =six",
    "one two three four five six",
  ],
  ["takes no sum for verbatim text", "one = two = three ~5 four", "one two three four"],
  ["shows the descriptions of links", "[[x][one]] [[y]] file:z [fn:w] [fn::two] [cite:@v]", "one two"],
  ["hides formulas but not prices", "$x$ \\(y\\) $5 for one or 6$\n\\begin{z}\nw\n\\end{z}", "for one or"],
  ["decodes entities", "caf\\eacute{} \\alpha", "café"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "org", ...options })).toBe(shown);
});

test("a replacement neither splits a cell nor loses a letter", () => {
  expect(checkerFor({ mode: "org", encoding: "koi8-r" }).encode("é|")).toBe("\\eacute{}\\vert{}");
});
