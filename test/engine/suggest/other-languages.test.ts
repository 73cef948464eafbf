import { join } from "node:path";
import { expect, test } from "vitest";
import { Speller } from "../../../entry/index.ts";
import { hunspell, wordList } from "../../support/dictionaries.ts";
import { scratchFolder } from "../../support/files.ts";

const file = (name: string, text: string) => join(scratchFolder({ [name]: text }), name);

const AFFIXES =
  "PFX U Y 1; PFX U 0 un .; SFX S Y 2; SFX S y ies y; SFX S 0 s [^y]; SFX A Y 1; SFX A 0 able/S .";

test.each([
  ["a suffix that strips", "carreis", "carries"],
  ["a prefix and a suffix", "unloks", "unlocks"],
  ["two suffixes", "drnikables", "drinkables"],
  ["a slip inside the prefix", "nulock", "unlock"],
])("offers a form with %s", (_, typed, meant) => {
  expect(hunspell(AFFIXES, "carry/S lock/US drink/A").suggest(typed)[0]).toBe(meant);
});

test("offers no form whose rule's condition fails", () => {
  expect(hunspell(AFFIXES, "carry/S").suggest("carryss")).not.toContain("carrys");
});

test("offers a compound", () => {
  const speller = hunspell("COMPOUNDFLAG C", "haus/C boot/C steg/C");
  expect(["hausbot", "hausbotosteg"].map((typed) => speller.suggest(typed)[0])).toEqual([
    "hausboot",
    "hausbootsteg",
  ]);
});

test("offers nothing that is forbidden, unsuggested or incomplete", () => {
  const rules = "FORBIDDENWORD F; NOSUGGEST N; NEEDAFFIX X; SFX S Y 1; SFX S 0 s .";
  const speller = hunspell(rules, "bank/S banks/F band/NS bang/XS", { limit: 50 });
  expect(speller.suggest("banx").toSorted()).toEqual(["bangs", "bank"]);
});

test("offers a form that ends in a hyphen only for a word that does", () => {
  const speller = hunspell("WORDCHARS -", "arbeit arbeits-");
  expect(speller.suggest("arbeitz")).toEqual(["arbeit"]);
  expect(speller.suggest("arbeitz-")).toContain("arbeits-");
});

test("takes an accent for a smaller slip than another letter", () => {
  expect(wordList("cabe\ncafé\ncake\n").suggest("cafe")[0]).toBe("café");
});

test("writes suggestions decomposed if norm-form says so", () => {
  expect(wordList("café\n", { normForm: "nfd" }).suggest("cafe")).toEqual(["cafe\u0301"]);
});

test.each([
  ["REP", "REP 1; REP shun tion", "nashun", "nation nashua", "nation"],
  ["REP with a space", "REP 1; REP ^kinda$ kind_of", "kinda", "kind of kinds", "kind of"],
  ["MAP", "MAP 1; MAP ß(ss)", "strasse", "straße strasst", "straße"],
  ["KEY", "KEY amz", "bmt", "bat bnt mum", "bat"],
  ["PHONE", "PHONE 4; PHONE Q K; PHONE K K; PHONE N N; PHONE B B", "qon", "bon kon aq", "kon"],
])("follows the dictionary's %s", (_, rules, typed, stems, meant) => {
  expect(hunspell(rules, stems).suggest(typed)[0]).toBe(meant);
  expect(hunspell("", stems).suggest(typed)[0]).not.toBe(meant);
});

test("follows an entry's ph: field", () => {
  const speller = Speller.fromBytes(
    Buffer.from("2\nwhich ph:wich\nwick\n"),
    Buffer.from("SET UTF-8\n"),
  ).unwrap();
  expect(speller.suggest("wich")[0]).toBe("which");
});

test("leaves REP aside without sug-repl-table", () => {
  expect(
    hunspell("REP 1; REP shun tion", "nation nashua", { sugReplTable: false }).suggest("nashun")[0],
  ).toBe("nashua");
});

test("takes a neighbouring key for the likelier slip, on the keyboard that is named", () => {
  const first = (keyboard: string) => wordList("bxlm\nbzlm\nbplm\ncc\n", { keyboard }).suggest("bclm")[0];
  expect([first("standard"), first(file("own.kbd", "cp\n")), first(file("other.kbd", "cz\n"))]).toEqual([
    "bxlm",
    "bplm",
    "bzlm",
  ]);
});

test("names a keyboard that it cannot find, or read", () => {
  const refusal = (keyboard: string) => Speller.open({ lang: "en", keyboard }).error?.message;
  expect(refusal("colemak")).toMatch(/colemak\.kbd.*dvorak/);
  expect(refusal(file("bad.kbd", "as\nnot a pair\n"))).toMatch(/bad\.kbd:2/);
});

test("ranks by a frequency file", () => {
  const first = (counts: string) =>
    wordList("malo\nmapo\n", { frequencyFile: file("counts.txt", counts) }).suggest("maxo")[0];
  expect([first("malo 9000\nmapo 2\n"), first("malo 2\nmapo 9000\n")]).toEqual(["malo", "mapo"]);
});

test("answers for a long word that can be cut in every way", () => {
  const speller = hunspell("COMPOUNDFLAG C; COMPOUNDMIN 1", "a/C aa/C aaa/C aaaa/C");
  expect(speller.suggest("aaaaaaab")).toContain("aaaaaaa");
  expect(speller.suggest(`${"a".repeat(60)}b`).filter((each) => !/^[a -]+$/.test(each))).toEqual([]);
});
