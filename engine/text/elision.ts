/** Short words that lose their vowel before another, and join it with an apostrophe: "d'Orbitex". */
import { lower } from "./casing.ts";
import { baseLanguage } from "./languages.ts";
import { withoutAccents } from "./unicode.ts";

// spellwright:off
const ELIDED: Readonly<Partial<Record<string, string>>> = {
  ca: "d l m n s t",
  fr: "c d j l m n s t qu jusqu lorsqu puisqu quoiqu",
  it: "c d l m n s t v un all coll dall dell nell sull bell buon quell quest sant alcun ciascun nessun anch com dov senz tutt",
};
// spellwright:on

export function elidedWordsOf(language: string): string[] {
  return ELIDED[baseLanguage(language)]?.split(" ") ?? [];
}

/** What follows one of the `elided` words at the start of `word`, if that word would lose its vowel there. */
export function afterElision(word: string, elided: readonly string[]): string | undefined {
  const apostrophe = word.indexOf("'");
  if (apostrophe < 0 || !elided.includes(lower(word.slice(0, apostrophe)))) return undefined;
  const rest = word.slice(apostrophe + 1);
  // Initials are read by their names, many of which begin with a vowel: "l'FBI".
  return /^(?:[aeiouyhæœAEIOUYHÆŒ]|[FLMNRSX]\p{Lu})/u.test(withoutAccents(rest)) ? rest : undefined;
}
