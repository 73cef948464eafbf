import { expect, test } from "vitest";
import { Config, type MunchMethod, type Options, Speller, WordTools } from "../../../entry/index.ts";
import { ASPELL_LANGUAGE } from "../../support/dictionaries.ts";
import { scratchFolder } from "../../support/files.ts";

function tools(options: Options = {}) {
  const config = Config.create();
  config.apply({ lang: "qaa", localDataDir: scratchFolder(ASPELL_LANGUAGE), ...options }).unwrap();
  return WordTools.create(config).unwrap();
}

test.each([
  ["lock/US", 0, "lock locks unlock unlocks"],
  ["city/SD", 0, "cities city"],
  ["lock/US", 3, "lock/S unlock/S"],
  ["lock/?", 0, "lock"],
])("%s, with the limit %i, expands to %s", (entry, limit, words) => {
  expect(tools().expand(entry, limit).sort().join(" ")).toBe(words);
});

test("munch gives every entry that could make a word", () => {
  expect(tools().munch("unties").sort()).toEqual(["tie/US", "ties/U", "ty/US", "untie/S", "unty/S"]);
});

test.each<MunchMethod>(["simple", "single", "multi"])(
  "a list munched by %s is shorter, and stands for just its words",
  (method) => {
    const words = "cities city lock locked locks tie ties unlock untie unties zebra".split(" ");
    const language = tools();
    const entries = language.munchList(words, method);
    expect(entries.length).toBeLessThan(7);
    expect([...new Set(entries.flatMap((entry) => language.expand(entry)))].sort()).toEqual(words);
  },
);

test.each<[Options, entry: string, kept: string[], warnings: number]>([
  [{}, "don’t/S", ["don't/S"], 0],
  [{}, "(word)", [], 1],
  [{ cleanWords: true }, "(word)", ["word"], 0],
  [{ validateWords: false }, "r2d2", ["r2d2"], 0],
  [{}, "city/SDX", ["city/S"], 2],
  [{ validateAffixes: false }, "city/X", ["city/X"], 0],
])("with %j, %s is cleaned to %j", (options, entry, kept, warnings) => {
  const cleaned = tools(options).clean([entry, " "]).unwrap();
  expect([cleaned.entries, cleaned.warnings.length]).toEqual([kept, warnings]);
});

test.each<[Options, string, string]>([
  [{ skipInvalidWords: false }, "r2d2", "invalid_word"],
  [{ cleanAffixes: false }, "city/X", "invalid_affix"],
  [{ cleanAffixes: false }, "city/D", "inapplicable_affix"],
])("with %j, %s is the error %s", (options, entry, code) => {
  expect(tools(options).clean([entry]).error?.code).toBe(code);
});

test.each([
  [true, "lock"],
  [false, undefined],
])("a dictionary compiled with affix-compress %s has the same words", (affixCompress, stem) => {
  const speller = Speller.fromBytes(tools({ affixCompress }).compile(["lock/US"])).unwrap();
  expect(speller.mainWordList().unwrap().sort()).toEqual(["lock", "locks", "unlock", "unlocks"]);
  expect(speller.stem("locks")).toBe(stem);
});

test("a sound rule that rereads more letters than it takes comes to an end", () => {
  const localDataDir = scratchFolder({ ...ASPELL_LANGUAGE, "qaa_phonet.dat": "L< LL\nA A\n" });
  expect(tools({ localDataDir }).soundslike("ala")).toMatch(/^AL{1,4}A$/);
});
