import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { Config, listDictionaries, type Options, Speller } from "../../../../entry/index.ts";
import { ASPELL_LANGUAGE, misjudged, pair, rws } from "../../../support/dictionaries.ts";
import { type Files, scratchFolder } from "../../../support/files.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Each dictionary has one word, which tells which it is. */
const MARKS = {
  qaa: "plain",
  qaa_GB: "british",
  "qaa-medical": "medical",
  "qaa-80": "large",
  qab_CH: "swiss",
};
const SHELF: Files = Object.assign({}, ...Object.entries(MARKS).map(([name, word]) => pair(name, word)));

const wordsOf = (options: Options) => Speller.open(options).unwrap().mainWordList().unwrap().join(" ");

test.each<[Options, string]>([
  [{ lang: "qaa" }, "plain"],
  [{ lang: "qaa_GB" }, "british"],
  [{ lang: "qaa-gb" }, "british"],
  [{ lang: "qaa_GB.UTF-8" }, "british"],
  [{ lang: "qaa_FR" }, "plain"],
  [{ lang: "qab" }, "swiss"],
  [{ lang: "qaa", variety: ["medical"] }, "medical"],
  [{ lang: "qaa", size: "80" }, "large"],
  [{ lang: "qaa", size: "+61" }, "large"],
  [{ lang: "qaa", size: "-79" }, "plain"],
  [{ lang: "qab", master: "qaa-medical" }, "medical"],
  [{ master: "mine", dictAlias: ["mine qaa_GB"] }, "british"],
  [{ lang: "qaa, qab" }, "plain swiss"],
  [{ master: "qaa_GB,qab_CH" }, "british swiss"],
])("%j chooses %s", (options, words) => {
  expect(wordsOf({ dictDir: scratchFolder(SHELF), ...options })).toBe(words);
});

test("the locale chooses the language, and another region's dictionary comes with a warning", () => {
  vi.stubEnv("LANG", "qab_AT.UTF-8");
  const speller = Speller.open({ dictDir: scratchFolder(SHELF) }).unwrap();
  expect(speller.config().warnings()).toEqual(['There is no dictionary "qab_AT", so "qab_CH" is used.']);
});

test("dict-dir comes before the project's packages, those before the bundled English, and that before DICPATH", () => {
  vi.stubEnv("DICPATH", scratchFolder({ ...pair("en_US", "system"), ...pair("qaa", "system") }));
  const here = vi.spyOn(process, "cwd").mockReturnValue(scratchFolder());
  expect(wordsOf({ lang: "qaa" })).toBe("system");
  expect(Speller.open({ lang: "en_US" }).unwrap().check("house")).toBe(true);

  const packages = {
    ...pair("node_modules/dictionary-en/index", "packaged"),
    ...pair("node_modules/dictionary-qaa/index", "packaged"),
  };
  here.mockReturnValue(join(scratchFolder(packages), "src"));
  expect([wordsOf({ lang: "qaa" }), wordsOf({ lang: "en_US" })]).toEqual(["packaged", "packaged"]);
  expect(wordsOf({ lang: "en_US", dictDir: scratchFolder(pair("en_US", "chosen")) })).toBe("chosen");
  expect(wordsOf({ lang: "qaa", wordListPath: [scratchFolder(pair("qaa", "chosen"))] })).toBe("chosen");
});

test("Aspell's dictionaries are found by language, with their data in data-dir", () => {
  const dictDir = scratchFolder({ "qaa.multi": "add common.rws", "common.rws": rws("qaa", "walk/S") });
  expect(wordsOf({ lang: "qaa", dictDir, dataDir: scratchFolder(ASPELL_LANGUAGE) })).toBe("walk walks");
});

test("extra dictionaries and word lists add to the main one", () => {
  const dictDir = scratchFolder({ ...SHELF, "words.txt": "listed" });
  const speller = Speller.open({
    lang: "qaa",
    dictDir,
    extraDicts: ["qaa-medical"],
    wordlists: [join(dictDir, "words.txt")],
  });
  expect(misjudged(speller.unwrap(), "plain medical listed", "british")).toEqual([]);
});

test("an unknown language's error lists what is there, and names the package to install", () => {
  const { error } = Speller.open({ lang: "qzz", dictDir: scratchFolder(SHELF) });
  expect(error?.code).toBe("no_wordlist_for_lang");
  expect(error?.message).toMatch(/qaa_GB.*dictionary-qzz/);
});

test.each<[Options, string]>([
  [{ master: "constructor" }, "cant_read_file"],
  [{ master: "a\0b" }, "cant_read_file"],
  [{ lang: "" }, "no_wordlist_for_lang"],
  [{ lang: "../en" }, "no_wordlist_for_lang"],
  [{ size: "big" }, "bad_value"],
  [{ wordlists: ["/"] }, "cant_read_file"],
  [{ encoding: "ebcdic" }, "unknown_encoding"],
])("%j is the error %s", (options, code) => {
  expect(Speller.open(options).error?.code).toBe(code);
});

test("the list of dictionaries has each one's language, variety and size", () => {
  const config = Config.create();
  config.replace("dict-dir", scratchFolder(SHELF)).unwrap();
  const listed = listDictionaries(config).filter(({ code }) => code.startsWith("qaa"));
  expect(listed.map(({ code, variety, size }) => [code, variety, size].join())).toEqual([
    "qaa,,60",
    "qaa,,80",
    "qaa,medical,60",
    "qaa_GB,,60",
  ]);
});

test("refuses a spelling that it does not know", () => {
  expect(Speller.open({ lang: "en", spelling: "scottish" }).error?.message).toMatch(/scottish.*british/);
});
