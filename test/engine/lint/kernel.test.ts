/** The kernel counts a passage's words, and finds its names in code, just as the TypeScript does. */
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { kernelOf } from "../../../engine/document/kernel.ts";
import { FilterText } from "../../../engine/filters/filter-text.ts";
import { CodeNames } from "../../../engine/lint/code-names.ts";
import { count, NO_TALLY } from "../../../engine/lint/tally.ts";
import { CharacterKinds } from "../../../engine/text/alphabet.ts";
import { nodePlatform } from "../../../entry/node-platform.ts";
import { fuzz } from "../../support/fuzzing.ts";

const kernel = kernelOf(nodePlatform);

const WORDS = `the the The tie a I readFile readFiles readFileSync utf8 a+b x café Café слово 漢字 𐐨 ${"Ab".repeat(24)} ${"Ab".repeat(24)}c`;
const BETWEEN = [
  " ",
  " ",
  " ",
  "",
  "\n",
  "_",
  ".",
  "’",
  "\u0301",
  "\uffff",
  "\0",
  "\x7f",
  "@",
  "[",
  "`",
  "{",
];

/** Each word may be hidden, and may be code. The lengths fall on both sides of what the kernel takes. */
const passages = fc
  .tuple(
    fc.array(
      fc.tuple(fc.constantFrom(...WORDS.split(" ")), fc.constantFrom(...BETWEEN), fc.boolean(), fc.boolean()),
      {
        maxLength: 40,
      },
    ),
    fc.constantFrom(0, 0, 1, 63, 8000, 8150, 16_200, 16_340),
  )
  .map(([parts, indent]) => {
    const text = new FilterText(" ".repeat(indent) + parts.map(([word, after]) => word + after).join(""));
    let at = indent;
    for (const [word, after, isHidden, isCode] of parts) {
      const start = at;
      at += word.length + after.length;
      if (isHidden) text.blank(start, at);
      if (isCode) text.markCode(start, at);
    }
    return text;
  });

test.each([[["Latin"]], [["Latin", "Cyrillic"]], [["Cyrillic"]]])(
  "words are counted alike in %s",
  (scripts) => {
    const kinds = new CharacterKinds({ scripts, joiners: "'", ties: "-" });
    fuzz(passages, 200, (text) => {
      const [fast, reference] = [kernel, undefined].map((each) => {
        const tally = { ...NO_TALLY };
        return { repeats: count(text, kinds, tally, each), tally };
      });
      expect(fast).toEqual(reference);
    });
  },
);

test("the kernel does count an ordinary passage", () => {
  const kinds = new CharacterKinds({ scripts: ["Latin"], joiners: "'", ties: "" });
  const [tally, classify] = [{ ...NO_TALLY }, vi.spyOn(kinds, "of")];
  const text = new FilterText("A café is is here, 漢字.");
  // The first time, it knows only ASCII.
  count(text, kinds, { ...NO_TALLY }, kernel);
  classify.mockClear();
  expect(count(text, kinds, tally, kernel)).toEqual([0, 1, 10, 12]);
  expect(tally).toMatchObject({ words: 4, spaced: 3, marks: 2, otherLetters: 2 });
  expect(classify).not.toHaveBeenCalled();
});

test("the same names are found in code", () => {
  const [fast, reference] = [0, 1].map(() => new CodeNames((name) => [name]));
  fuzz(passages, 200, (text) => {
    expect(new Set(fast.termsIn(text, kernel).names)).toEqual(new Set(reference.termsIn(text).names));
  });
});

test("no name is lost when their table grows, or starts again", () => {
  const names = new CodeNames((name) => [name]);
  const nameOf = (number: number) => `n${number}`.replace(/\d/g, (digit) => "abcdefghij"[Number(digit)]);
  for (let first = 0; first < 120_000; first += 500) {
    const expected = ["nz", ...Array.from({ length: 500 }, (_, index) => nameOf(first + index))];
    const text = new FilterText(expected.join("."));
    text.blank(0, text.length);
    text.markCode(0, text.length);
    expect(names.termsIn(text, kernel).names.join()).toBe(expected.join());
  }
});

test.each([kernel, undefined])("a word that is shown is no part of the hidden name before it", (each) => {
  const text = new FilterText('print("%29wrod")');
  text.blank(0, 10);
  text.markCode(0, text.length);
  expect(new CodeNames((name) => [name]).termsIn(text, each).names).toEqual(["print"]);
});
