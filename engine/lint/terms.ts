/** The terms of a project: the words that no dictionary has, but that its files agree on. */
import { camelParts } from "../check/joined-words.ts";
import { lower } from "../text/casing.ts";
import { normalise } from "../text/unicode.ts";

/** A word is a term of the project from this many files, unless it is a clear slip, since those are copied too. */
export const FILES_OF_A_TERM = 3;
/** From this many, or as a name in code, only a sure one is still reported. More files change no finding. */
export const FILES_OF_A_FIRM_TERM = 10;
/** The parts of a name in camelCase count from this length. */
export const SHORTEST_PART = 4;
const COMPOSED = { compose: true, splitLigatures: false };

/** What all the ways of writing a word have in common. */
export function termOf(word: string): string {
  return lower(normalise(word, COMPOSED)).replace(/'s$/, "");
}

/** A term, and the one that it may be the plural of. */
export function formsOf(term: string): string[] {
  return term.length > 3 && term.endsWith("s") ? [term, term.slice(0, -1)] : [term];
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
