/** Text as a language model sees it: a hash for each word, whatever its case, and marks for what parts words. */
import { lowerUnit } from "../text/casing.ts";
import { isAscii } from "../text/unicode.ts";
import { NO_WORD } from "./ngram-table.ts";

/** The end of one sentence, and the start of the next. */
export const BOUNDARY = 1;
/** What nothing is known across: a number, a bracket, code. */
export const BREAK = NO_WORD;

/** How many characters on each side of a word are read. Two words seldom lie farther off. */
export const REACH = 96;

/** A word; the end of a sentence or a paragraph; or anything else but spaces, hyphens, commas, quotes and emphasis. */
const TOKEN =
  /([\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*)(?![\p{L}\p{N}])|([.!?…](?![\p{L}\p{N}])|\n[ \t\r]*\n)|[\p{L}\p{N}]+|[^\s,"'‘’“”„«»*_-]/gu;

export function hashOf(written: string): number {
  const word = isAscii(written) ? written : written.normalize("NFC").replaceAll("’", "'");
  let hash = 0x811c9dc5;
  for (let at = 0; at < word.length; at++)
    hash = Math.imul(hash ^ lowerUnit(word.charCodeAt(at)), 0x01000193);
  return hash >>> 0 <= BOUNDARY ? 2 : hash;
}

export function forEachToken(text: string, visit: (token: number, start: number, end: number) => void): void {
  for (const { 0: whole, 1: word, 2: boundary, index } of text.matchAll(TOKEN))
    visit(word ? hashOf(word) : boundary ? BOUNDARY : BREAK, index, index + whole.length);
}

export function tokensOf(text: string): number[] {
  const tokens: number[] = [];
  forEachToken(text, (token) => {
    if (token !== BOUNDARY || tokens.at(-1) !== BOUNDARY) tokens.push(token);
  });
  return tokens;
}

/** The two tokens on each side of a word, in the order of the text. */
export type Surroundings = readonly [number, number, number, number];

export function surroundingsOf(before: string, after: string): Surroundings {
  const [left, right] = [tokensOf(before.slice(-REACH)), tokensOf(after.slice(0, REACH))];
  return [left.at(-2) ?? BREAK, left.at(-1) ?? BREAK, right.at(0) ?? BREAK, right.at(1) ?? BREAK];
}
