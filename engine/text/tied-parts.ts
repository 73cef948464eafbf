/** The parts by which a word can be told, at little cost, to have nothing to do with a list. */
import { folded } from "./casing.ts";
import { withoutAccents } from "./unicode.ts";

const UNTIED = /^[\p{L}\p{M}]+(?:'[\p{L}\p{M}]+)*$/u;
const PLAIN = /^[A-Za-z]+(?:'[A-Za-z]+)*$/;

/** A word's runs of ASCII letters, in lower case. */
export function partsOf(word: string): string[] {
  return withoutAccents(folded(word)).match(/[a-z]+/g) ?? [];
}

/** Those of a word that a scanner would find in pieces, such as "4th". Nothing for any other word. */
export function tiedPartsOf(word: string): string[] {
  return PLAIN.test(word) || UNTIED.test(word) ? [] : partsOf(word);
}

/** A part that any word has that is this one, or has this one in it. Nothing if it is not in ASCII. */
export function firstPartOf(word: string): string | undefined {
  if (!PLAIN.test(word)) return undefined;
  const apostrophe = word.indexOf("'");
  return (apostrophe < 0 ? word : word.slice(0, apostrophe)).toLowerCase();
}
