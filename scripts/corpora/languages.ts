/** Real text in seven languages, from Debian's fortunes and manual pages, and typos of its words. */
import { lstatSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { decodeValidUtf8 } from "../../runtime/text/utf8.ts";
import { filesOfPackage, peerFile } from "../peers.ts";

export const CORPUS_PACKAGES: Readonly<Record<string, readonly string[]>> = {
  de: ["fortunes-de"],
  fr: ["manpages-fr"],
  es: ["fortunes-es", "manpages-es"],
  it: ["fortunes-it", "manpages-it"],
  pt: ["fortunes-br", "manpages-pt-br"],
  ru: ["fortunes-ru"],
  hu: ["manpages-hu"],
};

/** The path of a language's Hunspell pair, less its extension. */
export function dictionaryOf(language: string): string {
  return peerFile(`dictionary-${language}/index`);
}

function textOf(path: string): string {
  if (!path.endsWith(".gz")) return decodeValidUtf8(readFileSync(path)) ?? "";
  const page = decodeValidUtf8(gunzipSync(readFileSync(path))) ?? "";
  // Of a manual page only the prose is wanted, not its requests and font changes.
  return page
    .replace(/^[.'].*\n/gm, "")
    .replace(/\\(?:f(?:\[\w*\]|\(..|.)|\(..|\[\w+\]|[&,/:^|%])/g, "")
    .replaceAll("\\-", "-");
}

export function corpusOf(language: string, packages = CORPUS_PACKAGES[language]): string {
  const isText = (path: string): boolean =>
    /games\/fortunes\/(?!.*\.(?:dat|u8)$)|\/man\/.*\.gz$/.test(path) &&
    lstatSync(path, { throwIfNoEntry: false })?.isFile() === true;
  return packages.flatMap(filesOfPackage).filter(isText).sort().map(textOf).join("\n");
}

/** The words of a text, each once. Hyphens and apostrophes inside a word stay in it. */
export function distinctWords(text: string): string[] {
  return [...new Set(text.match(/\p{L}+(?:['’-]\p{L}+)*/gu))];
}

/** `word` after one random insertion, omission, substitution or swap. The letters come from `sample`. */
export function mistyped(word: string, sample: string, random: () => number): string {
  const pick = (count: number): number => Math.floor(random() * count);
  const [at, letter] = [pick(word.length), sample[pick(sample.length)]];
  const [before, after] = [word.slice(0, at), word.slice(at + 1)];
  return (
    before +
    [letter + word[at] + after, after, letter + after, after.slice(0, 1) + word[at] + after.slice(1)][pick(4)]
  );
}

/** Lower-case letters, each about as often as the words have it. */
export function letterSample(words: readonly string[]): string {
  return words.slice(0, 5000).join("").toLowerCase().replace(/\P{L}/gu, "");
}
