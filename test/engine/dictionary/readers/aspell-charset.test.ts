/** Dictionaries in Aspell's own character sets, and the marks that its languages allow in words. */
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Config, type Options, Speller, WordTools } from "../../../../entry/index.ts";
import { misjudged, openAmong, OWN_CHARSET, reported, rws } from "../../../support/dictionaries.ts";
import { type Files, scratchFolder } from "../../../support/files.ts";

/** ሀለ, whose suffix changes its last vowel, and ড়ড. */
const FILES: Files = {
  ...OWN_CHARSET,
  "qaa.dat": "charset own\ndata-encoding utf-8\naffix qaa\naffix-compress true\n",
  "qaa_affix.dat": "SFX U Y 1\nSFX U \ue430 \ue431ሀ ለ\n",
  "qaa.rws": rws("qaa", "\xc0\xb0\xc1\xb0/U \xd1\xd0"),
};

const open = (options?: Options) => openAmong(FILES, "qaa.rws", options).unwrap();

describe("a character set with a map", () => {
  test("matches text however it is composed, and lets a rule change part of a syllable", () => {
    expect(misjudged(open(), "ሀለ ሀሉሀ ড\u09bcড \u09dcড", "ሀሉ ሀለሀ ለ ডড")).toEqual([]);
  });

  test("has its script checked in documents, and Latin passed over where it has none", () => {
    expect(reported(open(), "ሀለ ሀሉ Linux ድ\u09dcড ডড")).toBe("ሀሉ ድ\u09dcড ডড");
  });

  test("passes over a mark that it lacks, and has stand-ins for letters, unless that is turned off", () => {
    expect(misjudged(open(), "ሀለ\u0654 ሐለ")).toEqual([]);
    expect(misjudged(open({ normStrict: true }), "ሀለ", "ሀለ\u0654 ሐለ")).toEqual([]);
  });

  test("gives its words back in Unicode", () => {
    const speller = open();
    expect(speller.mainWordList().unwrap().sort()).toEqual(["ড\u09bcড", "ሀለ", "ሀሉሀ"]);
    expect([speller.suggest("ሀሉሉ"), speller.complete("ሀሉ")]).toEqual([
      expect.arrayContaining(["ሀሉሀ"]),
      ["ሀሉሀ"],
    ]);
    expect(speller.stem("ሀሉሀ")).toBe("ሀለ");
  });

  test("serves the word-list tools, and the dictionaries that they make", () => {
    const config = Config.create();
    config.apply({ master: join(scratchFolder(FILES), "qaa.rws") }).unwrap();
    const tools = WordTools.create(config).unwrap();
    expect([tools.expand("ለለ/U"), tools.munch("ለሉሀ")]).toEqual([["ለለ", "ለሉሀ"], ["ለለ/U"]]);
    expect(tools.entries().sort()).toEqual(["ড\u09bcড", "ሀለ/U"]);
    const made = Speller.fromBytes(tools.compile(tools.clean(["ለለ/U"]).unwrap().entries)).unwrap();
    expect(reported(made, "ለሉሀ ሀለ")).toBe("ሀለ");
  });

  test("still lets a Latin name be added", () => {
    const speller = open();
    speller.addToPersonal("Linux").unwrap();
    expect(speller.check("Linux")).toBe(true);
  });
});

const cutShort = (name: string) => ({ [name]: FILES[name].slice(0, FILES[name].length / 3) });

test.each<[string, Files, code: string, named: string]>([
  ["a map that is cut short", cutShort("own.cmap"), "bad_file_format", "own.cmap"],
  ["a map that is none", { "own.cmap": "<html>" }, "bad_file_format", "own.cmap"],
  ["a set that is cut short", cutShort("own.cset"), "bad_file_format", "own.cset"],
  [
    "no map",
    { "qaa.dat": "charset other\n", "other.cset": FILES["own.cset"] },
    "unknown_language",
    "other.cmap",
  ],
  ["words of another set", { "qaa.rws": rws("qaa", "latin words") }, "bad_file_format", "qaa.rws"],
])("a dictionary with %s is an error", (_what, files, code, named) => {
  expect(openAmong({ ...FILES, ...files }, "qaa.rws").error).toMatchObject({
    code,
    message: expect.stringContaining(named),
  });
});

test("a cached dictionary is not used once its map has changed", () => {
  const cacheDir = scratchFolder();
  const large = { ...FILES, "qaa_affix.dat": "#".repeat(100).concat("\n").repeat(400) };
  const swapped = { "own.cmap": String(FILES["own.cmap"]).replaceAll("1208", "1220") };
  const verdicts = [large, { ...large, ...swapped }].map((files) =>
    openAmong(files, "qaa.rws", { cacheDir }).unwrap().check("ሀሠ"),
  );
  expect(verdicts).toEqual([false, true]);
});

test.each([
  [
    "special - -** . -**\nrun-together true",
    "hus-bil hus- hus. Hus-ina",
    "hus-bilx hus-bil-hus -hus hus-ina",
  ],
  ["special ' **-", "'hus 'huse", "hus'"],
  ["special ' =** = =**", "hus'", "'hus"],
  ["", "huse", "husbil hus-"],
])("with %j, %s are right and %s wrong", (rules, right, wrong) => {
  const files = {
    "qaa.dat": `charset iso8859-1\naffix qaa\n${rules}\n`,
    // Aspell passes over Hunspell's compounds.
    "qaa_affix.dat": "COMPOUNDFLAG Z\nSFX E Y 1\nSFX E 0 e .\n",
    "qaa.rws": rws("qaa", "hus/EZ bil/Z Ina"),
  };
  expect(misjudged(openAmong(files, "qaa.rws").unwrap(), right, wrong)).toEqual([]);
});
