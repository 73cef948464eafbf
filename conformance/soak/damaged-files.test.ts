/** Whatever is in a file, opening it gives a speller that works or an error of the library. Anything else throws. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Config, type Result, Speller, WordTools } from "../../entry/index.ts";
import { KEYS } from "../../generated/typescript/keys.ts";
import { ASPELL_LANGUAGE, rws } from "../../test/support/dictionaries.ts";
import { atHome, type Files, scratchFolder, writeFiles } from "../../test/support/files.ts";
import { damaged, fuzz, linesOf } from "../../test/support/fuzzing.ts";

const TEXT = "walk walks unwalked Walkwalk WALK-É a1 l'é 𐐨";

const RULES = `SET UTF-8\nPFX U Y 1\nPFX U 0 un .\nSFX S Y 2\nSFX S y ies/U [^aeiou]y\nSFX S 0 s [^y]\nCOMPOUNDFLAG C\n`;
const STEMS = "4\nwalk/USC\ncity/S ph:sity\nÉ/C\n𐐨/S\n";

const DIRECTIVES =
  `AF AM BREAK CHECKCOMPOUNDPATTERN CHECKCOMPOUNDREP CHECKSHARPS CIRCUMFIX COMPLEXPREFIXES COMPOUNDBEGIN
  COMPOUNDMIN COMPOUNDRULE COMPOUNDSYLLABLE COMPOUNDWORDMAX FLAG FORBIDDENWORD FULLSTRIP ICONV IGNORE KEEPCASE KEY LANG MAP
  NEEDAFFIX OCONV PHONE REP SIMPLIFIEDTRIPLE TRY WORDCHARS`.split(/\s+/);
const FIELDS =
  "0 1 -1 99999 S C walk w a/S /C [ ] [^] [z-a] ( (a) (C)* * ? ^ $ ^$ - _ . \\ 𐐨 long num hu tr W(AL)-<^".split(
    " ",
  );

function exercise(opened: Result<Speller>) {
  if (!opened.ok) return expect(opened.error.message).not.toBe("");
  const speller = opened.value;
  for (const { word, offset, length } of speller.checkText(TEXT)) {
    expect(offset + length).toBeLessThanOrEqual(TEXT.length);
    expect(speller.suggest(word)).not.toContain(undefined);
  }
  expect(speller.complete("wa", 3).length).toBeLessThanOrEqual(3);
  expect(speller.mainWordList().ok).toBe(true);
}

function openWith(files: Files, options = {}) {
  return Speller.open({ master: join(writeFiles(atHome(), files), "qaa"), ...options });
}

/** The files, with one of them damaged. */
function oneDamaged(files: Files) {
  return fc.oneof(
    ...Object.keys(files).map((name) => damaged(files[name]).map((bytes) => ({ ...files, [name]: bytes }))),
  );
}

test("a configuration of any keys and values", () => {
  // A path could lead anywhere on the machine, so the keys that name one are left to their own tests.
  const keys = KEYS.map(({ name }) => name).filter((name) => !/dir$|path$|conf$|^prefix$/.test(name));
  const heads = ["", "", "", "add-", "rem-", "lset-", "reset-"].flatMap((prefix) =>
    keys.map((key) => prefix + key),
  );
  const values = [
    "0",
    "3",
    "2147483647",
    "true",
    "tex",
    "qaa",
    "<lang>",
    "\\",
    ":",
    "#",
    "(",
    "é",
    "constructor",
  ];
  fuzz(linesOf(heads, values), 60, (lines) => {
    const config = Config.create();
    for (const line of lines) config.readFile(join(writeFiles(atHome(), { conf: line }), "conf")).ignore();
    config.apply({ master: join(writeFiles(atHome(), { "qaa.txt": "walk" }), "qaa.txt") }).unwrap();
    exercise(Speller.fromConfig(config));
  });
});

test("an affix file of any directives", () => {
  const lines = linesOf([...DIRECTIVES, "SFX S Y 9\nSFX S", "PFX U Y 9\nPFX U", "SFX C Y 9\nSFX C"], FIELDS);
  fuzz(lines, 150, (extra) =>
    exercise(Speller.fromBytes(Buffer.from(STEMS), Buffer.from(RULES + extra.join("\n")))),
  );
});

test("a damaged Hunspell pair", () => {
  fuzz(oneDamaged({ "qaa.aff": RULES, "qaa.dic": STEMS }), 100, (files) => exercise(openWith(files)));
});

test("damaged files of Aspell's", () => {
  const files = {
    ...ASPELL_LANGUAGE,
    "qaa.multi": "add list.rws\n",
    "list.rws": rws("qaa", "walk/USD city/S é"),
  };
  fuzz(oneDamaged(files), 150, (each) => exercise(openWith(each)));
});

test("a damaged compiled dictionary", () => {
  const config = Config.create();
  config.replace("master", join(scratchFolder({ "qaa.aff": RULES, "qaa.dic": STEMS }), "qaa")).unwrap();
  fuzz(damaged(WordTools.create(config).unwrap().compile(["walk/US"])), 100, (bytes) =>
    exercise(Speller.fromBytes(bytes)),
  );
});

test("damaged personal, frequency and keyboard files", () => {
  const files = {
    words: "personal_ws-1.1 qaa 2 utf-8\nzoë\nwalks\n",
    replacements: "personal_repl-1.1 qaa 0\nunwalked not walked\n",
    counts: "walk 10\nzoë 2\n",
    "mine.kbd": "key a A á\nas\n",
  };
  const options = {
    personal: "words",
    repl: "replacements",
    frequencyFile: atHome("counts"),
    keyboard: atHome("mine.kbd"),
  };
  fuzz(oneDamaged(files), 100, (each) => {
    const opened = openWith({ ...each, qaa: "walk" }, options);
    exercise(opened);
    if (!opened.ok) return;
    opened.value.addToPersonal("added").unwrap();
    opened.value.saveAllWordLists().unwrap();
    expect(readFileSync(atHome("words"), "utf8")).toMatch(/^added$/m);
  });
});
