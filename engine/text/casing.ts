/**
 * Case, one UTF-16 code unit at a time. A word keeps its length in every case, as spelling dictionaries
 * assume: the upper case of "ß" is "ß".
 */

export enum Casing {
  Lower,
  /** Only the first letter is a capital. */
  Capitalised,
  Upper,
  /** As in "iPod". */
  Mixed,
  /** As in "McDonald". */
  MixedCapitalised,
}

const DOTTED_CAPITAL_I = 0x130;
const SMALL_I = 0x69;

/** Filled as units are met. 0 is "not yet". */
const lowerUnits = new Uint16Array(0x10000);
const upperUnits = new Uint16Array(0x10000);
lowerUnits[DOTTED_CAPITAL_I] = SMALL_I;

function singleUnit(converted: string, original: number): number {
  return converted.length === 1 ? converted.charCodeAt(0) : original;
}

export function lowerUnit(unit: number): number {
  return (lowerUnits[unit] ||= singleUnit(String.fromCharCode(unit).toLowerCase(), unit));
}

export function upperUnit(unit: number): number {
  return (upperUnits[unit] ||= singleUnit(String.fromCharCode(unit).toUpperCase(), unit));
}

export function isUpper(unit: number): boolean {
  return lowerUnit(unit) !== unit;
}

export function isLower(unit: number): boolean {
  return upperUnit(unit) !== unit && !isUpper(unit);
}

function mapUnits(word: string, convert: (unit: number) => number): string {
  let result = "";
  for (let i = 0; i < word.length; i++) result += String.fromCharCode(convert(word.charCodeAt(i)));
  return result;
}

/** What the built-in conversions treat otherwise: by context, by expanding, or in pairs. */
const LOWERS_ODDLY = /[İΣ\ud800-\udbff]/;

/** In Turkic languages the small "I" is "ı", and the capital "i" is "İ". */
export function lower(word: string, turkic = false): string {
  const prepared = turkic ? word.replaceAll("I", "ı") : word;
  return LOWERS_ODDLY.test(prepared) ? mapUnits(prepared, lowerUnit) : prepared.toLowerCase();
}

export function upper(word: string, turkic = false): string {
  return mapUnits(turkic ? word.replaceAll("i", "İ") : word, upperUnit);
}

/** `word` with its first letter a capital, and the rest as it is. */
export function capitalise(word: string, turkic = false): string {
  return upper(word.slice(0, 1), turkic) + word.slice(1);
}

export function uncapitalise(word: string, turkic = false): string {
  return lower(word.slice(0, 1), turkic) + word.slice(1);
}

export function casingOf(word: string): Casing {
  let capitals = 0;
  for (let i = 0; i < word.length; i++) if (isUpper(word.charCodeAt(i))) capitals++;
  if (capitals === 0) return Casing.Lower;
  const first = isUpper(word.charCodeAt(0));
  if (capitals === 1 && first) return Casing.Capitalised;
  for (let i = 0; i < word.length; i++) {
    if (isLower(word.charCodeAt(i))) return first ? Casing.MixedCapitalised : Casing.Mixed;
  }
  return Casing.Upper;
}

/** A key that all of a word's spellings in capitals and without share, in whatever language. */
export function folded(word: string): string {
  return lower(word).replace(/[ıςß]/g, (letter) => (letter === "ı" ? "i" : letter === "ς" ? "σ" : "ss"));
}
