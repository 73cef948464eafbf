/** Small dictionaries of each kind, in languages that no system has installed. */
import { join } from "node:path";
import { type Options, Speller } from "../../entry/index.ts";
import { type Files, scratchFolder } from "./files.ts";

const words = (text: string) => text.split(/\s+/).filter(Boolean);

export function stemFile(entries: readonly string[]) {
  return `${[entries.length, ...entries].join("\n")}\n`;
}

/** A speller for Hunspell rules and stems, which accepts no word merely for being short. */
export function hunspell(rules: string, stems: string, options: Options = {}) {
  const affixes = Buffer.from(`SET UTF-8\n${rules.replaceAll("; ", "\n")}\n`);
  return Speller.fromBytes(Buffer.from(stemFile(words(stems))), affixes, { ignore: 0, ...options }).unwrap();
}

export function wordList(text: string, options: Options = {}) {
  return Speller.fromBytes(Buffer.from(text), undefined, { lang: "qaa", ...options }).unwrap();
}

/** The words on which `speller` disagrees, to be expected empty. */
export function misjudged(speller: Speller, right: string, wrong = "") {
  return [
    ...words(right)
      .filter((word) => !speller.check(word))
      .map((word) => `rejected ${word}`),
    ...words(wrong)
      .filter((word) => speller.check(word))
      .map((word) => `accepted ${word}`),
  ];
}

/** A Hunspell pair without rules. */
export function pair(name: string, stems: string): Files {
  return { [`${name}.aff`]: "SET UTF-8\n", [`${name}.dic`]: stemFile(words(stems)) };
}

/** Opens the dictionary `name` among these files. */
export function openAmong(files: Files, name: string, options: Options = {}) {
  return Speller.open({ master: join(scratchFolder(files), name), ...options });
}

/** Aspell's compiled list of entries like `walk/S`, in Latin-1, without the tables that only Aspell reads. */
export function rws(language: string, entries: string, bigEndian = false) {
  const HEADER_SIZE = 192;
  const BEFORE_WORD = 3;
  const records = words(entries).map((entry) => {
    const [word, flags] = entry.split("/");
    const text = Buffer.from(flags ? `${word}\0${flags}\0` : `${word}\0`, "latin1");
    return Buffer.from([flags ? 0x80 : 0, BEFORE_WORD + text.length, word.length, ...text]);
  });
  const block = Buffer.concat([...records, Buffer.alloc(8)]);
  const header = Buffer.alloc(HEADER_SIZE);
  header.write("aspell default speller rowl 1.10");
  header.write(language, 148);
  const numbers = {
    64: 12345678,
    84: HEADER_SIZE,
    104: block.length,
    124: language.length + 1,
    136: BEFORE_WORD,
  };
  for (const [at, value] of Object.entries(numbers))
    header[bigEndian ? "writeUInt32BE" : "writeUInt32LE"](value, Number(at));
  return Buffer.concat([header, block]);
}

/** What Aspell installs for a language, less its word lists. */
export const ASPELL_LANGUAGE: Files = {
  "qaa.dat": "name qaa\ncharset iso8859-1\nspecial ' -*-\naffix qaa\nsoundslike qaa\naffix-compress true\n",
  "qaa_affix.dat":
    "PFX U Y 1\nPFX U 0 un .\nSFX S Y 2\nSFX S y ies [^aeiou]y\nSFX S 0 s [^y]\nSFX D Y 1\nSFX D 0 ed [^ey]\n",
  "qaa_phonet.dat": "version 1\nPH F\nF F\nN N\nT T\n",
};

/** The words that `speller` reports in a document. */
export function reported(speller: Speller, text: string) {
  return speller
    .checkText(text)
    .map(({ word }) => word)
    .join(" ");
}

const hex = (code: number, digits: number) => code.toString(16).toUpperCase().padStart(digits, "0");

/** Two vowels and two consonants of private use, and a Bengali letter without its dot and with it. */
const OWN_LETTERS = new Map([
  [0xb0, 0xe430],
  [0xb1, 0xe431],
  [0xc0, 0xe440],
  [0xc1, 0xe441],
  [0xd0, 0x9a1],
  [0xd1, 0x9dc],
]);
const EXACT_MAP =
  "1200 > C0 B0\n1201 > C0 B1\n1208 > C1 B0\n1209 > C1 B1\n09A1 > D0 /\n N 1\n 09BC > D1\n .\n09DC > D1";
const MAP_BACK =
  "C0 > E440 /\n N 2\n B0 > 1200\n B1 > 1201\n .\nC1 > - /\n N 2\n B0 > 1208\n B1 > 1209\n .\nD0 > 09A1\nD1 > 09A1 09BC";

/** A language in a character set of Aspell's own, which has no Latin and keeps an Ethiopic syllable as two bytes. */
export const OWN_CHARSET: Files = {
  "qaa.dat": "charset own\n",
  "own.cset": Array.from(
    { length: 256 },
    (_, byte) =>
      `${hex(byte, 2)} ${hex(OWN_LETTERS.get(byte) ?? byte, 4)} ${OWN_LETTERS.has(byte) ? "L" : "-"}\n`,
  ).join(""),
  "own.cmap": [
    `INTERNAL\n/\nN 7\n${EXACT_MAP}\n1210 > C0 B0 # compat\n.`,
    `STRICT\n/\nN 6\n${EXACT_MAP}\n.`,
    `NFD\n/\nN 4\n${MAP_BACK}\n.`,
    "NFC\n= NFD\n.\n",
  ].join("\n\n"),
};
