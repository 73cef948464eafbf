/** The terms of a project: the words that no dictionary has, but that its files agree on. */
import { camelParts } from "../check/joined-words.ts";
import type { FilterText } from "../filters/filter-text.ts";
import { lower } from "../text/casing.ts";
import { normalise } from "../text/unicode.ts";

/** A run of letters and digits that is this long is encoded data, in which any short word turns up. */
const LONGEST_NAME = 48;
/** The parts of a name in camelCase count from this length. */
const SHORTEST_PART = 4;
const COMPOSED = { compose: true, splitLigatures: false };
const SPACE = 0x20;

/** What all the ways of writing a word have in common. */
export function termOf(word: string): string {
  return lower(normalise(word, COMPOSED)).replace(/'s$/, "");
}

/** A term, and the one that it may be the plural of. */
export function formsOf(term: string): string[] {
  return term.length > 3 && term.endsWith("s") ? [term, term.slice(0, -1)] : [term];
}

const LETTER = 2;
/** For each unit of Latin-1: whether it is a letter, or else may be in a run of base 64. */
const KINDS = Uint8Array.from({ length: 0x100 }, (_, unit) => {
  const small = unit | 0x20;
  return (small >= 0x61 && small <= 0x7a) || unit >= 0xc0
    ? LETTER
    : Number((unit >= 0x30 && unit <= 0x39) || unit === 0x2b);
});

function kindOf(unit: number): number {
  return unit < 0x100 ? KINDS[unit] : unit < 0x2000 ? LETTER : 0;
}

/** The words of a piece's hidden code. A string that is shown is checked like any prose, so it vouches for nothing. */
export function forEachName({ code, original, units }: FilterText, visit: (name: string) => void): void {
  for (let range = 0; range < code.length; range += 2) {
    for (let at = code[range], end = code[range + 1]; at < end; at++) {
      if (units[at] !== SPACE) continue;
      const start = at;
      let isLetters = true;
      for (let kind; at < end && (kind = kindOf(original.charCodeAt(at))) !== 0; at++)
        isLetters &&= kind === LETTER;
      if (at - start < 2 || at - start > LONGEST_NAME) continue;
      const run = original.slice(start, at);
      if (isLetters) visit(run);
      else for (const name of run.split(/[\d+]+/)) if (name.length > 1) visit(name);
    }
  }
}

/** The terms that a name vouches for. */
export function termsOfName(name: string, isUnknown: (word: string) => boolean): string[] {
  const whole = lower(name);
  if (whole === name) return isUnknown(name) ? [name] : [];
  const parts = camelParts(name);
  if (parts.length === 1) return isUnknown(whole) ? [whole] : [];
  const words = parts.filter((part) => part.length >= SHORTEST_PART).map((part) => lower(part));
  return [whole, ...words.filter(isUnknown)];
}
