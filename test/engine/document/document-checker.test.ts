import { expect, test } from "vitest";
import { DocumentChecker, type Misspelling, Speller } from "../../../entry/index.ts";
import { hunspell } from "../../support/dictionaries.ts";

const english = () => Speller.open().unwrap();
const wordsOf = (found: Misspelling[]) => found.map(({ word }) => word).join(" ");
const placesOf = (found: Misspelling[]) =>
  found.map(({ offset, length, line, column }) => `${offset}+${length} ${line}:${column}`);

test.each([
  ["", ""],
  ["'quoted' don’t dogs' wrod's", "wrod's"],
  ["well-knwon snake_caes", "knwon caes"],
  ["hy\u00adphen o\ufb03ce wr\u00adod", "wrod"],
  ["the 21st of 1,000", ""],
  ["😀wrod😀 good\u00a0wrod", "wrod wrod"],
  ["good 漢字 wrod", "wrod"],
  ["\ud800 wrod \udc00", "wrod"],
  ["see https://exmple.com/pth?q=zzq, bob@exmple.org or wrod.", "wrod"],
])("in %j the misspellings are %j", (text, words) => {
  expect(wordsOf(english().checkText(text))).toBe(words);
});

test("without the url filter an address is checked", () => {
  expect(wordsOf(Speller.open({ mode: "none" }).unwrap().checkText("bob@exmple.net"))).toBe("exmple");
});

test("offsets count code units, columns count characters, and any line end is one line", () => {
  expect(placesOf(english().checkText("😀 wrod\r\nwr\u00adod\rwro\u0301d\n\n wrod"))).toEqual([
    "3+4 1:3",
    "9+5 2:1",
    "15+5 3:1",
    "23+4 5:2",
  ]);
});

test("lines are counted on through the pieces of a document, until it is reset", () => {
  const checker = DocumentChecker.create(english()).unwrap();
  checker.check("one\r");
  expect(placesOf(checker.check("\nwrod\n"))).toEqual(["1+4 2:1"]);
  checker.reset();
  expect(placesOf(checker.check("wrod"))).toEqual(["0+4 1:1"]);
});

test.each([
  ["elision", "WORDCHARS '; PFX L Y 1; PFX L 0 l' .", "eau/L", "l’eau l'air", "l'air"],
  ["a middle dot", "WORDCHARS ·", "col·legi", "col·legi col·lega", "col·lega"],
  ["an abbreviation's dot", "WORDCHARS .", "usw. und", "usw. und usw und", "usw"],
  ["a hyphen", "WORDCHARS -", "Wi-Fi", "Wi-Fi Fi", "Fi"],
])("words follow the language in %s", (_what, rules, stems, text, words) => {
  expect(wordsOf(hunspell(rules, stems).checkText(text))).toBe(words);
});
