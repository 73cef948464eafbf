/** Tells a British spelling that no list has, such as "unmarshalled", from a slip of its American form, and the reverse. */
import type { Lexicon } from "../check/lexicon.ts";

// spellwright:off
const PREFIX = /^(?:|un|re|de|non|pre|mis|multi|inter|co|bi|anti|semi)$/;
const SUFFIX =
  /^(?:e?s|e?d|ing|ers?|able|al|ally|ly|ful|less|ness|is[mt]s?|i[sz](?:e[ds]?|ing|ers?|ations?))?$/;
/** Any noun or adjective takes this ending, so no list has all of its words. */
const ISE = /(?<=[a-z]{4}[iy])s(?=(?:e[ds]?|ing|ers?|ations?|able)$)/;
// spellwright:on
const SHORTEST_PART = 3;
const SHORTEST_STEM = 5;

/**
 * They are variants if, but for the affixes or the words that they share, each is a word of one English that the other
 * English lacks. Both are in lower case.
 */
export function areVariants(word: string, other: string, englishes: readonly Lexicon[]): boolean {
  if (word.replace(ISE, "z") === other) return true;
  const has = (stem: string): boolean[] => englishes.map((lexicon) => lexicon.accepts(stem));
  const isWord = (part: string): boolean => part.length >= SHORTEST_PART && has(part).includes(true);
  const [starts, cuts]: number[][] = [[], []];
  for (let length = 0; length <= word.length - SHORTEST_STEM; length++) {
    const [head, tail] = [word.slice(0, length), word.slice(word.length - length)];
    if (other.startsWith(head) && (PREFIX.test(head) || isWord(head))) starts.push(length);
    if (other.endsWith(tail) && (SUFFIX.test(tail) || isWord(tail))) cuts.push(length);
  }
  return starts.some((start) =>
    cuts.some((cut) => {
      if (word.length - start - cut < SHORTEST_STEM) return false;
      const [own, others] = [word, other].map((each) => has(each.slice(start, each.length - cut)));
      return (
        own.includes(true) && others.includes(true) && own.every((isIn, index) => isIn !== others[index])
      );
    }),
  );
}
