/** Goes through a passage for the wrong words that exist. */
import { Verdict, type Vocabulary } from "../check/vocabulary.ts";
import type { RealWords } from "../context/real-words.ts";
import { BOUNDARY, BREAK, forEachToken, tokensOf } from "../context/tokens.ts";

/** A word in the middle of a sentence that has a capital is a name, and one that touches a hyphen or a quote is a term. */
const IN_LOWER_CASE = /^[a-z]+(?:['’][a-z]+)?$/;
const CAPITALISED = /^[A-Z][a-z]+(?:['’][a-z]+)?$/;
const APART_BEFORE = /^[\s(]?$/;
const APART_AFTER = /^[\s,.;:!?)]?$/;

/** The start and the end of each, in `prose`. */
export function wrongWordsIn(
  before: string,
  prose: string,
  after: string,
  realWords: RealWords,
  vocabulary: Vocabulary,
): number[] {
  const tokens = [BREAK, BREAK, ...tokensOf(before)];
  const words: [index: number, start: number, end: number][] = [];
  forEachToken(prose, (token, start, end) => {
    if (token !== BOUNDARY && token !== BREAK) words.push([tokens.length, start, end]);
    if (token !== BOUNDARY || tokens.at(-1) !== BOUNDARY) tokens.push(token);
  });
  tokens.push(...tokensOf(after), BREAK, BREAK);
  return words.flatMap(([index, start, end]) => {
    const word = prose.slice(start, end);
    const isCommon = IN_LOWER_CASE.test(word) || (tokens[index - 1] === BOUNDARY && CAPITALISED.test(word));
    if (!isCommon || !APART_BEFORE.test(prose.charAt(start - 1)) || !APART_AFTER.test(prose.charAt(end)))
      return [];
    const corrections = realWords.correctionsOf(word, [
      tokens[index - 2],
      tokens[index - 1],
      tokens[index + 1],
      tokens[index + 2],
    ]);
    return corrections.length > 0 && vocabulary.verdictOn(word) !== Verdict.Misspelled ? [start, end] : [];
  });
}
