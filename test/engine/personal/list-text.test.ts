/** The bytes of personal files: which encoding they are in, and what a save does to them. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Options, Speller } from "../../../entry/index.ts";
import { findEncoding } from "../../../runtime/text/encoding.ts";
import { OWN_CHARSET, pair } from "../../support/dictionaries.ts";
import { atHome, type Files, scratchFolder, writeFiles } from "../../support/files.ts";
import { damaged, fuzz } from "../../support/fuzzing.ts";

const [LIST, COMPANION] = [".aspell.qaa.pws", ".aspell.qaa.pws.unicode"];

const encoded = (text: string, encoding: string) => Buffer.from(findEncoding(encoding)?.encode(text) ?? []);
const saved = (name: string) => (existsSync(atHome(name)) ? readFileSync(atHome(name)) : Buffer.of());

/** Opens spellers on a Hunspell dictionary, where Aspell has these files for the same language. */
function opener(aspell: Files, options: Options = {}) {
  const [dictDir, dataDir] = [scratchFolder(pair("qaa", "o'ne дом بيت")), scratchFolder(aspell)];
  return () => Speller.open({ lang: "qaa", dictDir, dataDir, ...options });
}

function save(speller: Speller, ...words: string[]) {
  for (const word of words) speller.addToPersonal(word).unwrap();
  speller.saveAllWordLists().unwrap();
}

test.each([
  ["iso8859-6", "ملفاتنا", "كتب"],
  ["iso8859-15", "œuf", "šik"],
  ["iso8859-2", "łódź", "žluť"],
  ["koi8-r", "её", "слово"],
  ["cp1251", "Её", "слово"],
])("a list in the language's %s is read without a warning, and added to in that", (charset, old, added) => {
  const open = opener({ "qaa.dat": `charset ${charset}\n` });
  writeFiles(atHome(), { [LIST]: encoded(`personal_ws-1.1 qaa 1 \n${old}\n`, charset) });
  const speller = open().unwrap();
  expect(speller.config().warnings()).toEqual([]);
  save(speller, added);
  expect(saved(LIST)).toEqual(encoded(`personal_ws-1.1 qaa 1 \n${old}\n${added}\n`, charset));
  expect(open().unwrap().personalWordList()).toEqual([old, added]);
});

test("the header's encoding counts for more than the language's", () => {
  writeFiles(atHome(), { [LIST]: encoded("personal_ws-1.1 qaa 1 cp1251\nслово\n", "cp1251") });
  expect(opener({ "qaa.dat": "charset koi8-r\n" })().unwrap().personalWordList()).toEqual(["слово"]);
});

test("a list in one of Aspell's own character sets is read through its map", () => {
  writeFiles(atHome(), {
    [LIST]: Buffer.from("personal_ws-1.1 qaa 2\n\xc0\xb0\xc1\xb1\n\xd1\xd0\n", "latin1"),
  });
  expect(opener(OWN_CHARSET)().unwrap().personalWordList()).toEqual(["ሀሉ", "ড\u09bcড"]);
});

test("where nothing tells the encoding, it is guessed aloud, and no word is added in it", () => {
  const list = encoded("personal_ws-1.1 qaa 1\nzoë\n", "cp1252");
  writeFiles(atHome(), { [LIST]: list });
  const speller = opener({})().unwrap();
  expect(speller.config().warnings()).toEqual([expect.stringMatching(/is not UTF-8, and is read as cp1252/)]);
  save(speller, "naïve");
  expect([saved(LIST), speller.personalWordList()]).toEqual([list, ["zoë", "naïve"]]);
});

test("a list that an editor turned into UTF-8 gets no line in another encoding", () => {
  const open = opener({ "qaa.dat": "charset iso8859-2\n" });
  writeFiles(atHome(), { [LIST]: "personal_ws-1.1 qaa 1\nósmy\n" });
  save(open().unwrap(), "żółw", "plain");
  expect(saved(LIST).toString()).toBe("personal_ws-1.1 qaa 1\nósmy\nplain\n");
  expect(open().unwrap().personalWordList()).toEqual(["ósmy", "plain", "żółw"]);
});

test("a line that an editor saved in the Windows code page is read in that, with a warning", () => {
  writeFiles(atHome(), { [LIST]: encoded("personal_ws-1.1 qaa 1\nŠkoda’s\n", "cp1252") });
  const speller = opener({ "qaa.dat": "charset iso8859-1\n" })().unwrap();
  expect([speller.personalWordList(), speller.config().warnings()]).toEqual([
    ["Škoda's"],
    [expect.stringContaining("cp1252")],
  ]);
});

test("a stray byte changes no other word", () => {
  const open = opener({ "qaa.dat": "charset iso8859-1\n" });
  const list = Buffer.concat([
    Buffer.from("personal_ws-1.1 qaa 3 utf-8\nnaïve\n"),
    encoded("café\n", "latin1"),
  ]);
  writeFiles(atHome(), { [LIST]: list });
  save(open().unwrap(), "über");
  expect(saved(LIST)).toEqual(Buffer.concat([list, Buffer.from("über\n")]));
  expect(open().unwrap().personalWordList()).toEqual(["naïve", "café", "über"]);
});

test("a stray byte changes no other letter of its line", () => {
  writeFiles(atHome(), {
    [LIST]: Buffer.concat([Buffer.from("personal_ws-1.1 qaa 1 utf-8\nüñï"), Buffer.of(0xe9)]),
  });
  expect(opener({})().unwrap().personalWordList()).toEqual(["üñïé"]);
});

test.each<[string, Files, shared: string[], beside: string[]]>([
  ["an accent that it would drop", { "qaa.dat": "charset iso8859-1\n" }, ["zoë"], ["Dvořák", "дом"]],
  ["a mark that the language lacks", { "qaa.dat": "charset iso8859-1\nspecial - -*-\n" }, ["zorp"], ["it's"]],
  ["Latin where its set has none", OWN_CHARSET, [], ["Linux"]],
])("a word that Aspell could not keep goes beside its list: %s", (_what, aspell, shared, beside) => {
  const open = opener(aspell);
  const speller = open().unwrap();
  save(speller, ...beside, ...shared);
  const wordsIn = (name: string) => saved(name).toString().split("\n").slice(1, -1);
  expect([wordsIn(LIST), wordsIn(COMPANION)]).toEqual([shared, beside]);
});

test("whatever bytes a personal file has, a save keeps them all, or refuses and leaves it alone", () => {
  const open = opener({ "qaa.dat": "charset koi8-r\n" });
  const text = (header: string) => `personal_ws-1.1 qaa 3${header}\nzorp \r\n\nслово\nzorp\nеё`;
  const samples = [
    Buffer.from(text(" utf-8")),
    Buffer.from(`\ufeff${text("")}`),
    encoded(text(""), "koi8-r"),
    encoded(text(" cp1251"), "cp1251"),
    encoded(`\ufeff${text(" utf-8")}`, "utf-16le"),
    encoded(text(""), "utf-16be"),
  ];
  const afterHeader = fc
    .tuple(fc.constantFrom("", " utf-8", " iso-8859-1"), fc.uint8Array({ maxLength: 40 }))
    .map(([encoding, rest]) => Buffer.concat([Buffer.from(`personal_ws-1.1 qaa 0${encoding}\n`), rest]));
  const outcomes = { kept: 0, refused: 0 };
  const files = fc.oneof(fc.uint8Array(), afterHeader, ...samples.map(damaged));
  fuzz(fc.tuple(files, fc.constantFrom(LIST, COMPANION)), 400, ([bytes, name]) => {
    for (const each of [LIST, COMPANION]) rmSync(atHome(each), { force: true });
    const speller = open().unwrap();
    const words = ["blick", "домик", "Łódź"];
    for (const word of words) speller.addToPersonal(word).unwrap();
    writeFiles(atHome(), { [name]: bytes });
    const before = open().unwrapOr(undefined)?.personalWordList() ?? [];
    const { error } = speller.saveAllWordLists();
    outcomes[error ? "refused" : "kept"]++;
    expect(error ? saved(name) : saved(name).subarray(0, bytes.length)).toEqual(Buffer.from(bytes));
    if (!error)
      expect(open().unwrap().personalWordList()).toEqual(expect.arrayContaining([...before, ...words]));
  });
  expect(Math.min(outcomes.kept, outcomes.refused)).toBeGreaterThan(40);
});
