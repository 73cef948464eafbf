/** Suggestions of more than one word: a misspelling cut in two, or a dictionary's own "alot → a lot". */
// spellwright:ignore alot
import { lower } from "../text/casing.ts";
import { KNOWN_CONFUSION } from "./neutral-costs.ts";
import type { Candidate, CandidateSearch } from "./candidates.ts";
import { weighted } from "./segments.ts";

/** The cost of a missing space. Each later separator of `sug-split-char` costs that much more again. */
const SPLIT_COST = 55;
/** Few words have one or two letters, though most dictionaries accept every such abbreviation. */
const SHORT_PART_COST = 40;
const COMMON_RARITY = 75;

/** Joins two words: with a space, a hyphen, or a capital. */
export type Joiner = (left: string, right: string) => string;

export function splitsOf(word: string, search: CandidateSearch, joiners: readonly Joiner[]): Candidate[] {
  const { lexicon } = search;
  if (lexicon.dictionary.hints.noSplits || joiners.length === 0) return [];
  const costOf = (part: string): number => {
    const rarity = search.rarityOf(part);
    return weighted(rarity) + (part.length <= 2 && rarity > COMMON_RARITY ? SHORT_PART_COST : 0);
  };
  const splits: Candidate[] = [];
  for (let at = 1; at < word.length; at++) {
    const [left, right] = [word.slice(0, at), word.slice(at)];
    if (lexicon.lacksPlainly(left) || lexicon.lacksPlainly(right)) continue;
    // The shorter part is the quicker to turn down.
    if (
      !(left.length < right.length
        ? lexicon.offers(left) && lexicon.offers(right)
        : lexicon.offers(right) && lexicon.offers(left))
    )
      continue;
    const score = costOf(left) + costOf(right);
    joiners.forEach((join, index) =>
      splits.push({ word: join(left, right), score: score + SPLIT_COST * (index + 1) }),
    );
  }
  return splits;
}

/** What the replacements that bring in a space make of `word`. The search handles all the others. */
export class Phrases {
  private readonly replacements: { text: string; atStart: boolean; atEnd: boolean; to: string }[];

  constructor(private readonly search: CandidateSearch) {
    this.replacements = search.lexicon.dictionary.hints.replacements
      .filter(([, to]) => to.includes(" "))
      .map(([from, to]) => ({
        text: lower(from).replace(/^\^|\$$/g, ""),
        atStart: from.startsWith("^"),
        atEnd: from.endsWith("$"),
        to,
      }));
  }

  of(word: string): Candidate[] {
    const { search } = this;
    const small = lower(word);
    return this.replacements.flatMap(({ text, atStart, atEnd, to }) => {
      const at = atEnd ? small.lastIndexOf(text) : small.indexOf(text);
      if (at < 0 || (atStart && at > 0) || (atEnd && at + text.length < small.length)) return [];
      const phrase = word.slice(0, at) + to + word.slice(at + text.length);
      const parts = phrase.split(" ");
      if (!parts.every((part) => part && search.lexicon.offers(part))) return [];
      return {
        word: phrase,
        score: KNOWN_CONFUSION / 2 + weighted(Math.max(...parts.map((part) => search.rarityOf(part)))),
      };
    });
  }
}
