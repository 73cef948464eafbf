import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../../support/documents.ts";
import { corrected } from "../corrections.ts";

test.for<Case>([
  ["shows YAML's title, and no slug or tag", "---\ntitle: one\nslug: x\ntags:\n  - y\n---\ntwo", "one two"],
  ["follows a value over lines", "---\ndescription: >\n  one\n\n  two\nid: x\n---", "one two"],
  ["shows TOML's", '+++\ntitle = "one"\nsummary = """\ntwo\n"""\n[x]\ny = "z"\n+++\nthree', "one two three"],
  ["shows a sentence under any key", "---\nx:\n  - y: One two\n---", "One two"],
  [
    "checks the keys that it is told to",
    "---\nfoo: one\n---",
    "one",
    { addMarkdownCheckFrontMatter: ["foo"] },
  ],
  ["decodes the escapes of quoted values", "---\ntitle: 'don''t'\nalt: \"one\\ntwo\"\n---", "don't one two"],
  ["takes an opening rule before a sentence for none", "---\nOne and two\n\nthree", "One and two three"],
  ["takes one before a heading and a list for none", "---\n\n# one\n\n- two\n\n  three", "one two three"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "markdown", ...options })).toBe(shown);
});

test.for([
  ["dont", "don't_"],
  ["'dont'", "'don''t_'"],
])("a replacement in %s is written for YAML", ([value, written]) => {
  expect(corrected(`---\ntitle: ${value}\n---`, "don't_", { mode: "markdown" })).toBe(
    `---\ntitle: ${written}\n---`,
  );
});
