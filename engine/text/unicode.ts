/** The differences between spellings that a reader does not see, or does not count. */

/** Soft hyphen, word joiner, direction marks, zero-width no-break space, and the filters' padding. */
const INVISIBLE = /[\u00ad\u2060\u200e\u200f\ufeff\uffff]/g;
const LIGATURE = /[\ufb00-\ufb06\u0132\u0133]/g;
/** The last is the Hebrew geresh. Its double, the gershayim, is typed as a quotation mark in the same way. */
const TYPOGRAPHIC_APOSTROPHE = /[’ʼ׳]/g;
const GERSHAYIM = "״";

export function isAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= 0x80) return false;
  return true;
}

/**
 * The script of a letter, or "" for what is neither a letter nor a mark, in the blocks that most text keeps to. Compiling
 * a pattern of Unicode's properties takes longer than checking a page does.
 */
export function usualScriptOf(unit: number): string | undefined {
  if (unit >= 0xc0 && unit < 0x250) return unit === 0xd7 || unit === 0xf7 ? "" : "Latin";
  if (unit >= 0x400 && unit < 0x482) return "Cyrillic";
  if (unit < 0xc0) return unit === 0xaa || unit === 0xba ? "Latin" : "";
  return (unit >= 0x2000 && unit < 0x2070) || (unit >= 0x2190 && unit < 0x2c00) || unit === 0xffff
    ? ""
    : undefined;
}

/** Whether it keeps to ASCII and the usual letters, but for the Dutch ligature. Those are in every normal form that composes. */
function isUsual(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    const unit = word.charCodeAt(at);
    if (unit >= 0x80 && ((unit | 1) === 0x133 || !usualScriptOf(unit))) return false;
  }
  return true;
}

export function visible(word: string): string {
  return word.replace(INVISIBLE, "");
}

export function withPlainApostrophes(word: string): string {
  return word.replace(TYPOGRAPHIC_APOSTROPHE, "'").replaceAll(GERSHAYIM, '"');
}

/** `characters` and the typographic forms of the plain marks among them. */
export function withTypographicForms(characters: string): string {
  return characters.replace("'", "'’ʼ׳").replace('"', `"${GERSHAYIM}`);
}

/** The apostrophe that `word` uses, if it is not the plain one. */
export function typographicApostropheOf(word: string): string | undefined {
  return word.match(TYPOGRAPHIC_APOSTROPHE)?.[0];
}

export interface Normalisation {
  readonly compose: boolean;
  readonly splitLigatures: boolean;
}

/** The spelling in which words are compared and stored. */
export function normalise(word: string, { compose, splitLigatures }: Normalisation): string {
  if (isUsual(word)) return word;
  const plain = withPlainApostrophes(visible(word));
  const split = splitLigatures ? plain.replace(LIGATURE, (ligature) => ligature.normalize("NFKC")) : plain;
  return compose ? split.normalize("NFC") : split;
}

export function withoutAccents(word: string): string {
  return isAscii(word) ? word : word.normalize("NFD").replace(/\p{M}/gu, "").normalize("NFC");
}

export function reversed(word: string): string {
  return Array.from(word).reverse().join("");
}

/** `text` as a regular expression that matches just it. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** `(?!)` never matches either, but with that among its choices V8 tries a pattern in full at every place. */
export const NO_MATCH = "[]";

/** A regular expression that matches just these. */
export function anyOfTexts(texts: Iterable<string>): string {
  return Array.from(texts, literally).join("|") || NO_MATCH;
}
