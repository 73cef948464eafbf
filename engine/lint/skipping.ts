/** Tells a document that is not worth checking word by word. */
import type { SkipReason } from "../../generated/typescript/types.ts";
import type { Tally } from "./tally.ts";

/** How formats begin that are text only in their encoding. */
const SIGNATURE =
  /^\ufeff?(?:%PDF-|%!PS|\{\\rtf|\/\* XPM \*\/|STARTFONT |begin [0-7]{3} |-----BEGIN [A-Z ]*(?:CERTIFICATE|KEY))/;
export const SIGNATURE_LENGTH = 64;

/** A shorter text says too little, and its findings are few anyway. */
const FEWEST_WORDS = 30;
const FEWEST_DISTINCT = 20;
/** Other languages share many short words with any dictionary, so half unknown is a text that is nearly all foreign. */
const UNKNOWN_SHARE = 0.45;
/** Among data, this many words in sentences are still worth checking. */
const FEWEST_SPACED = 10;
const LETTERS_IN_WORD = 4;

/** `distinct` is the number of different unknown words. */
export function skipReasonOf(start: string, tally: Tally, distinct: number): SkipReason | undefined {
  const { words, spaced, unknown, shaped, otherLetters, marks } = tally;
  if (SIGNATURE.test(start)) return "data";
  const others = otherLetters / LETTERS_IN_WORD;
  const prose = words - shaped + others;
  if (spaced + others < FEWEST_SPACED && shaped >= FEWEST_WORDS + 2 * unknown && marks > words) return "data";
  const foreign = others + (distinct >= FEWEST_DISTINCT ? unknown : 0);
  if (prose < FEWEST_WORDS || foreign <= UNKNOWN_SHARE * prose) return undefined;
  // Sentences have less than a mark to a word, and tables more.
  return marks > 1.5 * prose ? "data" : "language";
}
