import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../../support/documents.ts";
import { corrected } from "../corrections.ts";

test.for<Case>([
  [
    "shows titles, and no keys or names",
    '@book{x, author = {y}, TITLE = "one" # z # {two},\n note={three}}',
    "one two three",
  ],
  [
    "checks the fields that it is told to",
    "@a{x, author={one}}",
    "one",
    { addBibtexCheckFields: ["author"] },
  ],
  ["hides what stands between entries", "x\n% @a{y, title={z}}\n@comment{w}\n@string{v = {one}}", "one"],
  ["reads values as TeX", '@a{x, title = "caf{\\\'e} $y$ \\emph{one}\n {"two"}"}', "café one two"],
  ["reads a word through the braces that protect it", "@a{x, title={{B}ayesian {One}}}", "Bayesian One"],
  ["takes neither a percentage nor a price for TeX", "@a{x, note={5% one $5 two}}", "one two"],
  ["ends an unclosed value at the next entry", "@a{x, url={{y},\n@a{z,\n title={one}}", "one"],
  ["finds an entry's brace on the next line", "@a\n{x,\n title={one}}", "one"],
  ["reads on after a value that wraps", "@a{x,\n author = {Smith,\n John},\n title = {one},\n}", "one"],
  ["reads an entry in parentheses", "@a(x, title={one})\n@b(y, title={two})", "one two"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "bibtex", ...options })).toBe(shown);
});

test.for([
  ["{B}ayesain", "Bayesian", "{B}ayesian"],
  ['na{\\"i}vve', "naïve", 'na{\\"i}ve'],
])("a replacement for %s keeps the braces that BibTeX needs", ([word, replacement, written]) => {
  expect(corrected(`@a{x, title="${word}"}`, replacement, { mode: "bibtex" })).toBe(
    `@a{x, title="${written}"}`,
  );
});
