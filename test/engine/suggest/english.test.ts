import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Options, Speller } from "../../../entry/index.ts";
import { LIMITS } from "../../../engine/limits.ts";
import { scratchFolder } from "../../support/files.ts";

const english = (options: Options = {}) => Speller.open({ lang: "en", ...options }).unwrap();

describe("the first suggestion", () => {
  test.each([
    ["is the common word of several that are as near", "wrld", "world"],
    ["undoes a swap", "wrod", "word"],
    ["sounds like a word that is far from it in letters", "fonetik", "phonetic"],
    ["keeps a capital", "Recieve", "Receive"],
    ["keeps all capitals", "RECIEVE", "RECEIVE"],
    ["adds a name's capital", "paris", "Paris"],
    ["keeps the capitals inside a name", "mcdonald", "McDonald"],
    ["drops a capital that was held too long", "THe", "The"],
    ["adds an apostrophe", "doesnt", "doesn't"],
    ["keeps a typographic apostrophe", "dosen’t", "doesn’t"],
    ["splits a word", "alot", "a lot"],
    ["splits two words that were run on", "thequick", "the quick"],
    ["mends the one wrong piece of a hyphenated word", "well-knwon", "well-known"],
  ])("%s", (_, typed, meant) => {
    expect(english().suggest(typed)[0]).toBe(meant);
  });

  test("is a stored replacement, in the case that was typed", () => {
    const speller = english();
    speller.storeReplacement("wrod", "sword").unwrap();
    expect(speller.suggest("wrod").slice(0, 2)).toEqual(["sword", "word"]);
    expect(speller.suggest("Wrod")[0]).toBe("Sword");
  });
});

test("offers personal and session words, for as long as they are listed", () => {
  const speller = english();
  speller.addToPersonal("Spellwright").unwrap();
  expect(speller.suggest("Spelwright")[0]).toBe("Spellwright");
  speller.addToSession("frobnicate").unwrap();
  expect(speller.suggest("frobincate")[0]).toBe("frobnicate");
  speller.clearSession().unwrap();
  expect(speller.suggest("frobincate")).not.toContain("frobnicate");
});

test("offers the words of extra lists", () => {
  const list = join(scratchFolder({ "terms.txt": "kubectl\n" }), "terms.txt");
  expect(english({ wordlists: [list] }).suggest("kubeclt")[0]).toBe("kubectl");
});

test("never offers a word that the dictionary accepts but marks as not to be suggested", () => {
  const speller = english({ sugMode: "bad-spellers" });
  expect(speller.check("bullshit")).toBe(true);
  expect(speller.suggest("bullshitt").filter((each) => each.includes("shit"))).toEqual([]);
});

test("offers each word once, and only correct ones", () => {
  const speller = english();
  for (const typed of ["teh", "Amercia", "NASAA", "its'", "coperate", "x", "qqqq"]) {
    const suggestions = speller.suggest(typed);
    expect(suggestions).toEqual([...new Set(suggestions)]);
    expect(suggestions.flatMap((each) => each.split(/[ -]/)).filter((word) => !speller.check(word))).toEqual(
      [],
    );
  }
});

test("gives the same answer whatever was asked before", () => {
  const speller = english();
  const first = speller.suggest("acomodate");
  for (const other of ["acomodation", "zzz", "comodity"]) speller.suggest(other);
  expect(speller.suggest("acomodate")).toEqual(first);
});

test("gives ten at most, unless limit says otherwise", () => {
  expect([0, 3, 25].map((limit) => english({ limit }).suggest("bal").length)).toEqual([10, 3, 25]);
});

test("finds more in each slower mode", () => {
  const pairs = [
    "nesasery necessary",
    "sikolojy psychology",
    "edukashun education",
    "yoosually usually",
    "ekwipmunt equipment",
    "rinoserus rhinoceros",
    "inuf enough",
    "bewtifull beautiful",
    "orkistra orchestra",
    "sizzers scissors",
    "newmoania pneumonia",
    "ordervs hors",
  ].map((pair) => pair.split(" "));
  const found = (["ultra", "fast", "normal", "slow", "bad-spellers"] as const).map((sugMode) => {
    const speller = english({ sugMode });
    return pairs.filter(([typed, meant]) => speller.suggest(typed).includes(meant)).length;
  });
  expect(found).toEqual(found.toSorted((a, b) => a - b));
  expect(found[0]).toBeLessThan(found[4]);
});

test("splits only with what sug-split-char lists", () => {
  expect(english({ sugSplitChar: ["_"] }).suggest("thequick")[0]).toBe("the_quick");
  expect(english({ sugSplitChar: [] }).suggest("thequick").join()).not.toMatch(/[ _-]/);
});

test("mends the wrong part of a camelCase word", () => {
  expect(english({ camelCase: true }).suggest("getUsreName")[0]).toBe("getUserName");
});

test("has none for nothing, or for a word past the limit", () => {
  expect(["", "word".repeat(LIMITS.suggestedWord)].map((typed) => english().suggest(typed))).toEqual([
    [],
    [],
  ]);
});

test("completes a prefix with the commonest words first", () => {
  expect(english().complete("bec", 2)).toEqual(["because", "become"]);
});
