/** Words that are written without a space between them: `run-together` and `camel-case`. */
import { capitalise, isLower, isUpper } from "../text/casing.ts";

type Accepts = (word: string) => boolean;

/**
 * Whether `word` is from two to `limit` words, each of at least `minLength` letters. The capital at its start
 * may stand for that of a name further in.
 */
export function isRunTogether(word: string, accepts: Accepts, limit: number, minLength: number): boolean {
  const least = Math.max(1, minLength);
  const fits = (part: string): boolean =>
    accepts(part) || (isUpper(word.charCodeAt(0)) && accepts(capitalise(part)));
  // For each place, the fewest words that make up all that is before it.
  const fewest = new Array<number>(word.length + 1).fill(Infinity);
  fewest[0] = 0;
  for (let start = 0; start + least <= word.length; start++) {
    if (fewest[start] >= limit) continue;
    const firstEnd = fewest[start] + 1 === limit ? word.length : start + least;
    for (let end = firstEnd; end <= word.length; end++) {
      if (fewest[end] > fewest[start] + 1 && end - start < word.length && fits(word.slice(start, end)))
        fewest[end] = fewest[start] + 1;
    }
  }
  return fewest[word.length] <= limit;
}

/** The parts of "parseXMLFile" are "parse", "XML" and "File". A plural stays whole: "getURLs" ends in "URLs". */
export function camelParts(word: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 1; at < word.length; at++) {
    if (!isUpper(word.charCodeAt(at))) continue;
    const endsAcronym = isLowerAt(word, at + 1) && !(word[at + 1] === "s" && !isLowerAt(word, at + 2));
    if (isLowerAt(word, at - 1) || endsAcronym) parts.push(word.slice(start, (start = at)));
  }
  parts.push(word.slice(start));
  return parts;
}

/** Whether the parts of `word` are words. A word that has a capital inside, like "iPod", may span two. */
export function isCamelCase(word: string, accepts: Accepts): boolean {
  const parts = camelParts(word);
  const reached = [true];
  parts.forEach((part, index) => {
    // An acronym is seldom in the dictionary with its plural.
    const alone =
      reached[index] && (accepts(part) || (/\p{Lu}{2}s$/u.test(part) && accepts(part.slice(0, -1))));
    reached.push(alone || (index > 0 && reached[index - 1] && accepts(parts[index - 1] + part)));
  });
  return parts.length > 1 && reached[parts.length];
}

function isLowerAt(word: string, at: number): boolean {
  return at < word.length && isLower(word.charCodeAt(at));
}
