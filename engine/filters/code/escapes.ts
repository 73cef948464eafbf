/** The backslash escapes that the strings of most languages share. */
import { characterOf } from "../characters.ts";
import type { Context, Language } from "./language.ts";

export const ESCAPE =
  /\\(?:(?:e|033|x1[bB]|u001[bB])\[[\d;]{0,20}[A-Za-z]|u\{[\da-fA-F]{1,6}\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}(?:\\x[89abAB][\da-fA-F]){0,3}|N\{[A-Z -]+\}|.|$)/;

/** What an escape adds to a word. Nothing if it is one, such as `\n`, that ends the word. */
export function unescaped(escape: string, isInWord: boolean): string | undefined {
  if (escape === "\\'") return "'";
  if (!/^\\[uUx][^[]+$/.test(escape)) return undefined;
  const numbers = (escape.match(/[\da-f]+/gi) ?? []).map((digits) => parseInt(digits, 16));
  // One byte on its own is far more often binary data than a letter of Latin-1.
  if (escape[1] === "x" && numbers.length === 1 && !isInWord) return undefined;
  // Several bytes in a row are one character in UTF-8.
  return numbers.length === 1 ? characterOf(numbers[0]) : new TextDecoder().decode(Uint8Array.from(numbers));
}

/** A replacement as it is written within a string. */
export function escapedInString(word: string, { kind, closer }: Context, language: Language): string {
  const { rawApostrophe = "'", rawQuote = '"' } = language;
  if (kind !== "raw") return withBackslashes(word, closer);
  if (closer === "'") return word.replaceAll(closer, rawApostrophe);
  return closer === '"' ? word.replaceAll(closer, rawQuote) : word;
}

export function withBackslashes(word: string, quote: string): string {
  return word.replace(/[\\"'`]/g, (mark) => (mark === "\\" || mark === quote ? `\\${mark}` : mark));
}
