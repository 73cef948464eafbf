import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type Options, Speller } from "../../../entry/index.ts";
import { misjudged } from "../../support/dictionaries.ts";
import { atHome, writeFiles } from "../../support/files.ts";

const [WORDS, REPLACEMENTS] = [".aspell.en.pws", ".aspell.en.prepl"];

const open = (options?: Options) => Speller.open(options).unwrap();
const saved = (name: string) => readFileSync(atHome(name), "utf8");

function save(speller: Speller, ...words: string[]) {
  for (const word of words) speller.addToPersonal(word).unwrap();
  speller.saveAllWordLists().unwrap();
}

test("personal words and replacements are saved in Aspell's formats, and session words are not", () => {
  const speller = open();
  speller.addToSession("fleeting").unwrap();
  speller.storeReplacement("alot", "a lot").unwrap();
  save(speller, "zorp", "Zoe\u0308’s", "zorp");
  expect(saved(WORDS)).toBe("personal_ws-1.1 en 2 utf-8\nzorp\nZoë's\n");
  expect(saved(REPLACEMENTS)).toBe("personal_repl-1.1 en 0 utf-8\nalot a lot\n");
  expect(misjudged(open(), "zorp Zorp ZORP Zoë's", "zOrp zoë's")).toEqual([]);
});

test("a session word is forgotten when the session is cleared", () => {
  const speller = open();
  const verdicts = [speller.check("zorp")];
  speller.addToSession("zorp").unwrap();
  verdicts.push(speller.check("zorp"));
  speller.clearSession().unwrap();
  expect([...verdicts, speller.check("zorp")]).toEqual([false, true, false]);
});

test("the latest stored replacement is the first suggestion, also in a later speller", () => {
  const speller = open();
  for (const correction of ["zebra", "yak", "zebra"]) speller.storeReplacement("wrod", correction).unwrap();
  save(speller);
  for (const each of [speller, open()]) expect(each.suggest("wrod").slice(0, 2)).toEqual(["zebra", "yak"]);
});

test("a save keeps what others have added, and does not bring back what was deleted by hand", () => {
  save(open(), "deleted");
  const [first, second] = [open(), open()];
  writeFiles(atHome(), { [WORDS]: "personal_ws-1.1 en 0\n" });
  save(first, "zorp");
  save(second, "blick");
  expect(second.personalWordList()).toEqual(["zorp", "blick"]);
  expect(readdirSync(atHome())).toEqual([WORDS]);
});

test("unsaved words go to the file that they were added to, whatever the settings are by then", () => {
  const speller = open({ personal: "first" });
  speller.addToPersonal("zorp").unwrap();
  speller.config().replace("personal", "second").unwrap();
  save(speller, "blick");
  expect(["first", "second"].map((name) => saved(name).split("\n")[1])).toEqual(["zorp", "blick"]);
});

test("a word that would stop Aspell from reading the file is kept beside it", () => {
  save(open(), "zorp", "Łukasz");
  expect(saved(WORDS)).not.toContain("ukasz");
  expect(open().personalWordList()).toEqual(["zorp", "Łukasz"]);
});

test.each<[string, string | Uint8Array]>([
  ["Aspell's spaces and a wrong count", "personal_ws-1.1 en 9 \nzoë \n"],
  ["Latin-1", Buffer.from("personal_ws-1.1 en 1\nzoë\n", "latin1")],
  ["a header that outlived its encoding", "personal_ws-1.1 en 1 iso-8859-1\nzoë"],
  ["a mark, CRLF and blank lines", "\ufeff\r\npersonal_ws-1.1 en_GB 1\r\n\r\nzoë\r\n"],
  ["UTF-16", Buffer.from("\ufeffpersonal_ws-1.1 en 1 utf-8\nzoë\n", "utf16le")],
])("a file with %s is read, and loses nothing in a save", (_what, contents) => {
  writeFiles(atHome(), { [WORDS]: contents });
  save(open(), "zorp");
  expect(open().personalWordList()).toEqual(["zoë", "zorp"]);
});

test.each<[string, string | Uint8Array]>([
  ["bad_file_format", "my shopping list\n"],
  ["mismatched_language", "personal_ws-1.1 de 0\n"],
  ["unknown_encoding", Buffer.from("personal_ws-1.1 en 1 ebcdic\nzoë\n", "latin1")],
  ["binary_file", Buffer.of(1, 0, 0, 2, 3)],
])("a file that gives %s is named and never overwritten, and the word waits", (code, contents) => {
  const speller = open();
  speller.addToPersonal("zorp").unwrap();
  writeFiles(atHome(), { [WORDS]: contents });
  for (const { error } of [Speller.open(), speller.saveAllWordLists()])
    expect(error).toMatchObject({ code, message: expect.stringContaining(atHome(WORDS)) });
  expect(readFileSync(atHome(WORDS))).toEqual(Buffer.from(contents));
  writeFiles(atHome(), { [WORDS]: "" });
  save(speller);
  expect(saved(WORDS)).toContain("zorp");
});

test("a folder that is not there is an error of the save", () => {
  const speller = open({ homeDir: atHome("absent") });
  speller.addToPersonal("zorp").unwrap();
  expect(speller.saveAllWordLists().error?.code).toBe("cant_write_file");
});

test.each(["", "two words", "line\nbreak", "r2d2", "'tis", "a\0b", "\ud800", "a".repeat(257)])(
  "%j is no personal word",
  (word) => {
    expect(open().addToPersonal(word).error?.code).toBe("invalid_word");
  },
);

test.each([
  ["two words", "one"],
  ["one", "two\nlines"],
  ["one", ""],
])("%j cannot be replaced with %j", (misspelling, correction) => {
  expect(open().storeReplacement(misspelling, correction).error?.isA("bad_input")).toBe(true);
});

test.each<[Options, number]>([
  [{ ignoreRepl: true }, 0],
  [{ saveRepl: false }, 1],
])("with %j no replacement is saved, and %i is kept", (options, kept) => {
  const speller = open(options);
  speller.storeReplacement("wrod", "word").unwrap();
  save(speller);
  expect([speller.replacementList().length, readdirSync(atHome())]).toEqual([kept, []]);
});

test("without use-other-dicts the lists are neither read nor added to", () => {
  save(open(), "zorp");
  const speller = open({ useOtherDicts: false });
  expect([speller.check("zorp"), speller.addToPersonal("blick").error?.code]).toEqual([
    false,
    "operation_not_supported",
  ]);
});

test("a save with nothing to add takes in what others have saved, and writes nothing", () => {
  const speller = open();
  save(speller);
  expect([speller.check("zorp"), readdirSync(atHome())]).toEqual([false, []]);
  save(open(), "zorp");
  save(speller);
  expect(speller.check("zorp")).toBe(true);
});

test("a replacement that is stored again comes first, and the old lines stay", () => {
  const old = "personal_repl-1.1 en 0 \nwrod zebra \nwrod yak \n";
  writeFiles(atHome(), { [REPLACEMENTS]: old });
  const speller = open();
  speller.storeReplacement("wrod", "zebra").unwrap();
  save(speller);
  expect([saved(REPLACEMENTS), open().suggest("wrod")[0]]).toEqual([`${old}wrod zebra\n`, "zebra"]);
});

test("without validate-words anything that fits on a line is a word", () => {
  const speller = open({ validateWords: false });
  save(speller, "usb3x", "a\\\\b");
  expect(saved(WORDS)).toBe("personal_ws-1.1 en 1 utf-8\nusb3x\n");
  expect([open().personalWordList(), open().checkText("an usb3x port")]).toEqual([["usb3x", "a\\\\b"], []]);
  for (const word of ["", " a", "line\nbreak", "\ud800"])
    expect(speller.addToSession(word).error?.code).toBe("invalid_word");
});
