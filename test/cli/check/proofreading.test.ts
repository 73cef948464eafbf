import fc from "fast-check";
import { expect, test } from "vitest";
import { type Decision, Proofreading } from "../../../cli/check/proofreading.ts";
import { Speller } from "../../../entry/index.ts";

function proofread(text: string) {
  const [speller, plain] = [Speller.open().unwrap(), Speller.open().unwrap()];
  const document = {
    text,
    misspellings: speller.checkText(text),
    around: (): [string, string] => ["", ""],
    checkPlain: (replacement: string) => plain.checkText(replacement),
    encode: (replacement: string) => replacement.replaceAll("&", "&amp;"),
  };
  const proofreading = new Proofreading(document, speller);
  const decide = (action: Decision["action"], replacement?: string) =>
    proofreading.decide({ action, word: proofreading.word, ...(replacement && { replacement }) } as Decision);
  const edits = () => proofreading.edits.map((edit) => `${edit.misspelling.offset} ${edit.text}`);
  return { proofreading, decide, edits };
}

test("ignoring passes one place, and ignoring all passes the word with capitals too", () => {
  const { proofreading, decide } = proofread("wrod wrod Wrod teh");
  decide("ignore");
  expect(proofreading.progress.number).toBe(2);
  decide("ignoreAll");
  expect(proofreading.word).toBe("teh");
});

test("replacing all changes later places without asking, encoded for the format", () => {
  const { proofreading, decide, edits } = proofread("wrod teh wrod");
  decide("replaceAll", "this & that");
  decide("ignore");
  expect([proofreading.word, edits()]).toEqual([undefined, ["0 this &amp; that", "9 this &amp; that"]]);
});

test("a replacement's own misspellings are asked about in place", () => {
  const { proofreading, decide, edits } = proofread("teh wrod ends");
  decide("replace", "the");
  decide("replace", "a wrodd here");
  expect(proofreading.context(80)).toEqual(["the a ", "wrodd", " here ends"]);
  decide("replace", "word");
  expect(edits()).toEqual(["0 the", "4 a word here"]);
});

test("replacements that lead to each other end in a question", () => {
  const { proofreading, decide } = proofread("wrod wrod");
  decide("replaceAll", "teh");
  decide("replaceAll", "wrod wrod");
  expect(proofreading.context(80)).toEqual(["", "wrod", " wrod wrod"]);
});

test("undoing any decisions gives back each earlier state exactly", () => {
  const step = fc.oneof(
    fc.tuple(fc.constantFrom("ignore", "ignoreAll", "add")),
    fc.tuple(fc.constantFrom("replace", "replaceAll"), fc.constantFrom("word", "teh", "wrod zorp")),
  );
  const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
    const { proofreading, decide, edits } = proofread("wrod teh Wrod wrod zorp teh wrod");
    const state = () => [proofreading.context(80), edits()];
    const earlier = [];
    for (const [action, replacement] of steps) {
      if (!proofreading.word) break;
      earlier.push(state());
      decide(action, replacement);
    }
    while (proofreading.undo()) expect(state()).toEqual(earlier.pop());
    expect(earlier).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("an abbreviation that replaces a word shares the dot after it", () => {
  const { proofreading, decide, edits } = proofread("etcc. and etcc and");
  decide("replaceAll", "etc.");
  expect([proofreading.word, edits()]).toEqual([undefined, ["0 etc", "10 etc."]]);
});
