/** Greek in capitals has no accent and only one sigma, so a word in capitals may stand for several spellings. */
import { lower } from "./casing.ts";

const ACCENT = "\u0301";
const DIAERESIS = "\u0308";

export function isGreek(word: string): boolean {
  return /[\u0386-\u03ce]/.test(word);
}

/** The lower-case spellings of a word in capitals: as it is, and with the accent on each vowel in turn. */
export function greekSmallSpellings(capitals: string): string[] {
  const small = lower(capitals).replace(/σ(?!\p{L})/gu, "ς");
  // A word that is cut short, as in "πάσ'" or "σ.", keeps the usual sigma.
  const spellings = [...new Set([small, lower(capitals)])].map((each) => each.normalize("NFD"));
  const accented = spellings
    .filter((spelling) => !spelling.includes(ACCENT))
    .flatMap((spelling) =>
      Array.from(spelling.matchAll(/[αεηιουω]\u0308?/g), ({ 0: vowel, index }) => {
        const end = index + vowel.length;
        // The accent that parted two vowels gives way to a diaeresis on the second: Μάιος is ΜΑΪΟΣ.
        return spelling.slice(0, end) + ACCENT + spelling.slice(end).replace(/^([ιυ])\u0308/, "$1");
      }),
    );
  return [...spellings, ...accented].map((spelling) => spelling.normalize("NFC"));
}

/** A word that was put in capitals letter by letter, as Greek writes it. */
export function withoutGreekAccents(capitals: string): string {
  if (!isGreek(capitals) || capitals.length === 1) return capitals;
  return capitals
    .normalize("NFD")
    .replace(/(?<=[ΑΕΟΥ])\u0301([ΙΥ])(?!\u0308)/g, `$1${DIAERESIS}`)
    .replace(/([ιυ])(?=\u0308)/g, (vowel) => vowel.toUpperCase())
    .replace(/(?<=\p{Script=Greek}\u0308?)\u0301/gu, "")
    .normalize("NFC");
}
