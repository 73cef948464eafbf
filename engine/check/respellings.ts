/** The other ways in which a dictionary or a list may keep a word that is not ASCII. */
import { capitalise, Casing, casingOf } from "../text/casing.ts";
import { greekSmallSpellings, isGreek } from "../text/greek.ts";
import type { Normalisation } from "../text/unicode.ts";

/** Letters that Unicode gained late, each with the consonant that was written for it before a virama and a joiner. */
const LATE_LETTERS: Readonly<Record<string, string>> = {
  ...{ ൺ: "ണ്", ൻ: "ന്", ർ: "ര്", ൽ: "ല്", ൾ: "ള്", ൿ: "ക്" },
  ৎ: "ত্",
};
const LATE_LETTER = new RegExp(`[${Object.keys(LATE_LETTERS).join("")}]`, "g");

function withoutOeLigature(word: string): string {
  return word
    .replaceAll("œ", "oe")
    .replace(/Œ(?=\p{Lu})/gu, "OE")
    .replaceAll("Œ", "Oe");
}

/** `word` is `written` in its normal form. Some of the results may be just that again. */
export function respellings(written: string, word: string, { splitLigatures }: Normalisation): string[] {
  const spellings = [written, word.replaceAll("'", "’")];
  // Each pattern of Unicode's properties takes a millisecond or two to compile, and most words need none.
  if (!/[\u0152\u0153\u0370-\u03ff\u0530-\u1fff\u2126\ufb1d-\ufb4f]/.test(word)) return spellings;
  if (splitLigatures)
    spellings.push(
      withoutOeLigature(word),
      word.replace(LATE_LETTER, (letter) => `${LATE_LETTERS[letter]}\u200d`),
    );
  if (/\p{Script=Hebrew}/u.test(word)) spellings.push(word.replaceAll("'", "׳").replaceAll('"', "״"));
  if (isGreek(word) && casingOf(word) === Casing.Upper)
    spellings.push(...greekSmallSpellings(word).flatMap((small) => [small, capitalise(small)]));
  return spellings;
}
