import { expect, test } from "vitest";
import { Speller } from "../../../entry/index.ts";

const open = () => Speller.open({ lang: "en_US" }).unwrap();

test.each([
  ["Recieve", "", ""],
  ["pice", "the asking ", " of it"],
  ["alot", "thanks ", " for it"],
  ["qzxwvk", "", ""],
])("%s has the suggestions of its context, with falling probabilities", (word, before, after) => {
  const speller = open();
  const scored = speller.suggestScored(word, before, after);
  const probabilities = scored.map(({ probability }) => probability);
  expect(scored.map((each) => each.word)).toEqual(speller.suggestInContext(word, before, after));
  expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
  expect(probabilities.reduce((sum, each) => sum + each, 0)).toBeLessThan(1);
});

test("a near word is likely, and a far one is not", () => {
  const [near, far] = ["neccessary", "qzxwvk"].map(
    (word) => open().suggestScored(word).at(0)?.probability ?? 0,
  );
  expect([near > 0.9, far < 0.2]).toEqual([true, true]);
});

test("a stored replacement comes first", () => {
  const speller = open();
  speller.storeReplacement("teh", "ten").unwrap();
  expect(speller.suggestScored("teh")[0]).toEqual({ word: "ten", probability: expect.closeTo(0.8, 1) });
});

test("two words that are run together win in their context", () => {
  expect(open().suggestInContext("whereis", "", " the restaurant")[0]).toBe("where is");
});
