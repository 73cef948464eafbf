/**
 * Tells a slip from jargon, with no list of known typos.
 *
 * An unknown word is either one of its best candidates, mistyped, or a word of its own. A network weighs each candidate
 * against that. A slip is near a common word and is no word in form. Jargon is made of words: two together, one with an
 * affix, or the start of one. So the features are the suggestion model's scores, and how the word could be made.
 */
import FITTED from "../weights/typo.json" with { type: "json" };
import type { Lexicon } from "../check/lexicon.ts";
import type { LanguageModel } from "../context/language-model.ts";
import type { Choice } from "../context/reranking.ts";
import { hashOf } from "../context/tokens.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import type { CandidateSearch } from "../suggest/candidates.ts";
import { oddsOf, weightsOf } from "../suggest/network.ts";
import { describeSlip, slipOf, SLIPS } from "../suggest/slips.ts";
import { lower } from "../text/casing.ts";

const OF_THE_WORD = [
  "always 1",
  "length",
  "is short",
  "is two words",
  "is a word and a prefix",
  "is a word and a suffix",
  "is a word and an inflection",
  "begins a word",
  "has no vowel",
  "the language model has seen it",
  "doubt of its best candidate",
];
const OF_A_CANDIDATE = [
  ...SLIPS,
  "doubt, beside the best candidate's",
  "rarity",
  "is technical",
  "is several words",
  "has a capital",
  "has the same first letter",
  "has the same last letter",
  "is the start of the word",
  "starts with the word",
  "differs in an apostrophe",
];

const CANDIDATES = 4;
const PREFIX = /^(?:un|re|de|non|pre|post|sub|super|mis|multi|auto|over|under|inter|co|meta|bi|anti|semi)/;
const SUFFIX =
  /(?:abl[ey]|ability|[eo]rs?|i[sz](?:e[ds]?|ing|ation)|if(?:y|ie[ds])|less|ness|like|ful|ish|ly|wise)$/;
const INFLECTION = /(?:e?s|ed|ing)$/;
const SHORTEST_PART = 3;
const COMMON_RARITY = 115;

/** The odds, in nats, from which a word is a likely typo, a clear one, and a sure one. */
export const { likely: LIKELY, clear: CLEAR, sure: SURE } = FITTED;

export interface Weighed extends Choice {
  /** In nats, against the word's being meant as it stands. */
  readonly odds: number;
}

export class TypoClassifier {
  private readonly weights = weightsOf(FITTED.weights);
  private readonly features = new Float32Array(OF_THE_WORD.length + OF_A_CANDIDATE.length);

  constructor(
    private readonly search: CandidateSearch,
    private readonly technical?: Lexicon,
    private readonly model?: LanguageModel,
  ) {}

  /** The best of `choices`, the likeliest first. */
  weigh(word: string, choices: readonly Choice[]): Weighed[] {
    return this.featuresOf(word, choices, (features, choice) => ({
      ...choice,
      odds: oddsOf(this.weights, features),
    })).sort((a, b) => b.odds - a.odds);
  }

  /** What `use` makes of the features of each of the best choices, which are only lent to it. */
  featuresOf<T>(
    written: string,
    choices: readonly Choice[],
    use: (features: Float32Array, choice: Choice) => T,
  ): T[] {
    const { features } = this;
    const word = lower(written).replaceAll("’", "'");
    // A word that lacks only its capitals is a matter of style.
    const best = choices.filter((choice) => lower(choice.word) !== word).slice(0, CANDIDATES);
    if (best.length === 0) return [];
    const least = Math.min(...best.map(({ doubt }) => doubt));
    this.describeWord(word, least);
    return best.map((choice) => {
      const meant = lower(choice.word);
      let at = describeSlip(slipOf(word, meant), features, OF_THE_WORD.length);
      features[at++] = Math.min(choice.doubt - least, 12) / 4;
      features[at++] = (Math.min(this.search.rarityOf(choice.word), 170) - 110) / 30;
      features[at++] = Number(choice.isListed);
      features[at++] = Number(/[ -]/.test(meant));
      features[at++] = Number(meant !== choice.word);
      features[at++] = Number(meant[0] === word[0]);
      features[at++] = Number(meant.at(-1) === word.at(-1));
      features[at++] = Number(word.startsWith(meant));
      features[at++] = Number(meant.startsWith(word));
      features[at] = Number(meant.replaceAll("'", "") === word.replaceAll("'", ""));
      return use(features, choice);
    });
  }

  isMadeOfWords(word: string): boolean {
    return this.evenestSplit(word) > SHORTEST_PART || this.isPrefixed(word);
  }

  isPrefixed(word: string): boolean {
    return this.isAffixed(word, PREFIX);
  }

  isTwoCommonWords(word: string): boolean {
    return (
      this.evenestSplit(word, (part) => this.isWord(part) && this.search.rarityOf(part) < COMMON_RARITY) > 0
    );
  }

  /** The length of the shorter part, if it is two words. */
  private evenestSplit(word: string, fits = (part: string): boolean => this.isWord(part)): number {
    let evenest = 0;
    for (let at = SHORTEST_PART; at <= word.length - SHORTEST_PART; at++)
      if (fits(word.slice(0, at)) && fits(word.slice(at)))
        evenest = Math.max(evenest, Math.min(at, word.length - at));
    return evenest;
  }

  private isWord(part: string): boolean {
    const { lexicon } = this.search;
    if (part.length < SHORTEST_PART) return false;
    return (
      lexicon.listsPlainly(part) ||
      this.technical?.listsPlainly(part) === true ||
      (!lexicon.lacksPlainly(part) && lexicon.accepts(part))
    );
  }

  private isAffixed(word: string, affix: RegExp): boolean {
    const stem = word.replace(affix, "");
    return (
      stem !== word &&
      (this.isWord(stem) || (affix !== PREFIX && stem.length >= SHORTEST_PART && this.isWord(`${stem}e`)))
    );
  }

  private describeWord(word: string, doubt: number): void {
    const { features } = this;
    let at = 0;
    features[at++] = 1;
    features[at++] = (Math.min(word.length, 14) - 8) / 3;
    features[at++] = Math.max(0, 6 - word.length) / 2;
    features[at++] = Math.min(this.evenestSplit(word), 5) / 4;
    features[at++] = Number(this.isAffixed(word, PREFIX));
    features[at++] = Number(this.isAffixed(word, SUFFIX));
    features[at++] = Number(this.isAffixed(word, INFLECTION));
    features[at++] = Number(this.search.lexicon.dictionary.stems.trie.descend(ROOT, word) !== NO_NODE);
    features[at++] = Number(!/[aeiouy]/.test(word));
    features[at++] = Number(this.model?.rarity(hashOf(word)) !== undefined);
    features[at] = (Math.min(doubt, 30) - 15) / 4;
  }
}

/** The odds that a word is any of these. */
export function oddsOfAny(weighed: readonly Weighed[]): number {
  return Math.log(weighed.reduce((sum, { odds }) => sum + Math.exp(odds), 0));
}
