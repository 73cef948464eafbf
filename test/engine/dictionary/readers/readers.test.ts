import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Config, Speller, WordTools } from "../../../../entry/index.ts";
import { ASPELL_LANGUAGE, misjudged, openAmong, pair, rws, wordList } from "../../../support/dictionaries.ts";
import { type Files, scratchFolder } from "../../../support/files.ts";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const RULES = "SFX S Y 1\nSFX S 0 és .\n";
const STEMS = "1\ncafé/S\n";
const LIST = rws("qaa", "café walk/SD");

describe("a Hunspell pair", () => {
  test.each<[string, string | Uint8Array, string | Uint8Array]>([
    ["in Latin-1 by default", latin1(RULES), latin1(STEMS)],
    ["in its declared encoding", latin1(`SET ISO8859-15\n${RULES}`), latin1(STEMS)],
    ["converted to UTF-8 with its old SET line", `SET ISO8859-1\n${RULES}`, STEMS],
    [
      "from Windows",
      `\ufeffSET UTF-8\n${RULES}`.replaceAll("\n", "\r\n"),
      `\ufeff${STEMS}`.replaceAll("\n", "\r\n"),
    ],
    ["in UTF-16", Buffer.from(`\ufeff${RULES}`, "utf16le"), Buffer.from(`\ufeff${STEMS}`, "utf16le")],
    ["without its count", `SET UTF-8\n${RULES}`, "café/S"],
    ["with morphology and comments", `SET UTF-8\n${RULES}`, "1 words\n\ta comment\ncafé/S   po:noun\n"],
    [
      "with a stray byte in a flag",
      `SET UTF-8\n${RULES}`,
      Buffer.concat([Buffer.from("1\ncafé/S"), Buffer.of(0xe9)]),
    ],
  ])("is read %s", (_how, aff, dic) => {
    const speller = openAmong({ "qaa.aff": aff, "qaa.dic": dic }, "qaa.dic").unwrap();
    expect(speller.mainWordList().unwrap().sort()).toEqual(["café", "caféés"]);
  });
});

describe("Aspell's files", () => {
  test.each([false, true])("give words and affixes, big-endian: %s", (bigEndian) => {
    const files = { ...ASPELL_LANGUAGE, "qaa.rws": rws("qaa", "café walk/SD city/S Rome", bigEndian) };
    expect(misjudged(openAmong(files, "qaa.rws").unwrap(), "café walked cities ROME", "cityed rome")).toEqual(
      [],
    );
  });

  test("are gathered through .alias and .multi", () => {
    const files = {
      ...ASPELL_LANGUAGE,
      "mine.alias": "# A name.\nadd qaa.multi\n",
      "qaa.multi": "add one.rws\nadd two\nadd one.rws\n",
      "one.rws": rws("qaa", "alpha"),
      "two.rws": rws("qaa", "beta"),
    };
    expect(openAmong(files, "mine").unwrap().mainWordList().unwrap().sort()).toEqual(["alpha", "beta"]);
  });

  test("may have a character set and defaults of their own", () => {
    const files = { "qaa.dat": "charset own\nrun-together\n", "own.cset": "/\nE9 0142 L\n", "qaa.rws": LIST };
    expect(misjudged(openAmong(files, "qaa.rws").unwrap(), "cafł walkcafł", "café")).toEqual([]);
    expect(openAmong(files, "qaa.rws", { runTogether: false }).unwrap().check("walkcafł")).toBe(false);
  });
});

test("a plain list may have comments, commas, quotes and a personal list's header", () => {
  const speller = wordList('personal_ws-1.1 en 2\n# not this\n"one", two;three\r\n  it’s\n');
  expect(speller.mainWordList().unwrap().sort()).toEqual(["it's", "one", "three", "two"]);
});

test.each<[string, Files, name: string, code: string]>([
  ["an empty .dic", { ...pair("qaa", ""), "qaa.dic": "" }, "qaa.dic", "bad_file_format"],
  ["a web page for a .dic", { ...pair("qaa", ""), "qaa.dic": "<html>" }, "qaa.dic", "bad_file_format"],
  [
    "a web page for an .aff",
    { ...pair("qaa", "a"), "qaa.aff": "<!DOCTYPE html>" },
    "qaa.dic",
    "bad_file_format",
  ],
  [
    "a binary .dic",
    { ...pair("qaa", ""), "qaa.dic": Buffer.of(1, 0, 0, 2, 3) },
    "qaa.dic",
    "bad_file_format",
  ],
  [
    "a .dic that is cut short",
    { ...pair("qaa", ""), "qaa.dic": "5000\none\ntw" },
    "qaa.dic",
    "bad_file_format",
  ],
  [
    "a .dic that is not in its encoding",
    { ...pair("qaa", ""), "qaa.dic": latin1(STEMS) },
    "qaa.dic",
    "bad_file_format",
  ],
  ["a .dic without an .aff", { "qaa.dic": STEMS }, "qaa.dic", "cant_read_file"],
  ["an unknown SET", { ...pair("qaa", "a"), "qaa.aff": "SET EBCDIC" }, "qaa.dic", "encoding_not_supported"],
  ["text for an .rws", { "qaa.rws": "words" }, "qaa.rws", "bad_file_format"],
  [
    "an .rws that is cut short",
    { ...ASPELL_LANGUAGE, "qaa.rws": LIST.subarray(0, 200) },
    "qaa.rws",
    "bad_file_format",
  ],
  ["an .rws without its language", { "qaa.rws": LIST }, "qaa.rws", "unknown_language"],
  [
    "a bad default in a language",
    { "qaa.dat": "run-together-min x", "qaa.rws": LIST },
    "qaa.rws",
    "bad_value",
  ],
  [
    "lists of two languages",
    { "a.multi": "add a.rws\nadd b.rws", "a.rws": LIST, "b.rws": rws("qab", "x") },
    "a.multi",
    "mismatched_language",
  ],
  ["a .multi that adds itself", { "a.multi": "add a.multi" }, "a.multi", "bad_file_format"],
  ["a .multi that adds nothing", { "a.multi": "# None." }, "a.multi", "bad_file_format"],
  ["a .multi that adds what is not there", { "a.multi": "add b.rws" }, "a.multi", "cant_read_file"],
  ["text for a compiled dictionary", { "qaa.swd": "words" }, "qaa.swd", "bad_file_format"],
])("%s is refused", (_what, files, name, code) => {
  expect(openAmong(files, name).error?.code).toBe(code);
});

test("a compiled dictionary that is cut or changed anywhere is refused", () => {
  const config = Config.create();
  config.replace("master", join(scratchFolder(pair("qaa", "one")), "qaa.dic")).unwrap();
  const whole = WordTools.create(config).unwrap().compile(["one", "two"]);
  expect(Speller.fromBytes(whole).unwrap().check("two")).toBe(true);
  for (let at = 8; at < whole.length; at += at < 32 ? 1 : 29) {
    for (const damaged of [whole.subarray(0, at), whole.with(at, whole[at] ^ 1)])
      expect(Speller.fromBytes(damaged).error?.code, `at byte ${at}`).toBe("bad_file_format");
  }
});

test.each([
  ["word,count\nthe,10\n", undefined],
  ["10\tthe\r\n", undefined],
  ["the 10\nof many\n", "Line 2 is not a word and its count."],
  ["the 10\nof 1e999\n", "Line 2 is not a word and its count."],
  ["the 1.500\nof 0.25\n", undefined],
  ["the;1.500\nof;25\n", "The count 1.500 may be in thousands."],
  ['word,count\nthe,"1,500"\nof,25\n', "Line 2 is not a word and its count."],
  ["the\nof\n", "No line is a word and its count."],
])("the frequency file %j gives the error %j", (text, message) => {
  const frequencyFile = join(scratchFolder({ counts: text }), "counts");
  expect(Speller.open({ frequencyFile }).error?.message).toEqual(message && expect.stringContaining(message));
});
