/**
 * The words that a stretch of a query may have been meant as. The query's letters are taken without their spaces, so a
 * piece may begin and end anywhere, and pays for each space that it loses or adds, for its slip, and for its rarity.
 * Only a word that no dictionary has can have a slip, and such a word may also be meant as it stands.
 */
import FITTED from "../../weights/query.json" with { type: "json" };
import { Verdict } from "../../check/vocabulary.ts";
import { hashOf } from "../../context/tokens.ts";
import { NO_NODE, ROOT } from "../../dictionary/format/trie.ts";
import type { LintRules } from "../rules.ts";
import { Shape } from "../shapes.ts";
import { oddsOfAny } from "../typo-classifier.ts";
import type { Phrase } from "./phrase.ts";
import { findPrefixes } from "./prefixes.ts";

/** In nats, but for `context`, `suggestionScale` and `classifier`, which are factors. */
export type QueryCosts = typeof FITTED.costs;

export interface Piece {
  readonly end: number;
  /** In lower case. Nothing if it is the letters as they were typed. */
  readonly correction: string | undefined;
  /** The word's hash, for the language model. */
  readonly token: number;
  readonly cost: number;
}

/** What a word that the user has added costs: about as much as one of the ten thousand commonest. */
const OWN_WORD = 11;
/** How much less an unknown word costs if it looks like a name. */
const SIGN_OF_A_NAME = 9;
/** What it costs more to split a word that a dictionary has, as "youtube" into "you tube". Seeded queries have few such. */
const SPLIT_OF_A_WORD = 3;
/** Beyond this rarity, a word of one or two letters is an abbreviation. */
const COMMON_SHORT_WORD = 7.5;
/** Few names are longer. */
const USUAL_UNKNOWN = 9;
/** A longer word is not searched for as a whole. */
const LONGEST_SEARCHED = 16;
/** In nats: the most that the typo classifier is believed. */
const MOST_ODDS = 4;

export class PieceFinder {
  constructor(
    private readonly rules: LintRules,
    private readonly costs: QueryCosts,
  ) {}

  /** A function that gives the pieces which begin at a letter of the phrase. */
  piecesIn(phrase: Phrase): (start: number) => Piece[] {
    const { rules, costs } = this;
    const { dictionaries, lists } = rules.state;
    const unknown = phrase.words.map((word) => this.isUnknown(word));
    const added = [...dictionaries.extra.map((each) => each.dictionary), lists.asDictionary() ?? []].flat();
    const { letters } = phrase;
    const mayErr = phrase.wordAt.map((index) => unknown[index]);
    return (start) => {
      const pieces: Piece[] = [];
      const found = (end: number, word: string, rarity: number, hasSlip: boolean): void => {
        const splitsAWord =
          !phrase.isBetweenWords(end) && !mayErr[end] && phrase.wordAt[start] === phrase.wordAt[end];
        const isAbbreviation = word.length <= 2 && rarity > COMMON_SHORT_WORD;
        const cost =
          rarity +
          this.costOfSpaces(phrase, start, end, isAbbreviation) +
          (splitsAWord ? SPLIT_OF_A_WORD : 0);
        const token = hashOf(word);
        const index = pieces.findIndex((each) => each.token === token && each.end === end);
        if (index < 0 || cost < pieces[index].cost)
          pieces[index < 0 ? pieces.length : index] = {
            end,
            correction: hasSlip ? word : undefined,
            token,
            cost,
          };
      };
      const search = { letters, mayErr, costs, found };
      for (const { dictionary } of dictionaries.main) findPrefixes(dictionary, start, search);
      for (const dictionary of added) findPrefixes(dictionary, start, search, OWN_WORD);
      if (rules.technical && mayErr[start])
        findPrefixes(rules.technical.dictionary, start, { ...search, mayErr: [] }, costs.technical);
      if (!phrase.isBetweenWords(start)) return pieces;

      const index = phrase.wordAt[start];
      const end = start + phrase.words[index].length;
      const word = letters.slice(start, end);
      if (!unknown[index]) {
        found(end, word, costs.known, false);
        return pieces;
      }
      // For a whole word, the model of suggestions knows its slips far better, and finds more than one.
      const weighed = word.length <= LONGEST_SEARCHED ? rules.typos.weigh(word) : [];
      for (const { word: other, doubt } of weighed.filter((each) => !/[ -]/.test(each.word)))
        found(end, other.toLowerCase(), costs.suggestion + costs.suggestionScale * doubt, true);
      const odds = weighed.length > 0 ? Math.max(-MOST_ODDS, Math.min(oddsOfAny(weighed), MOST_ODDS)) : 0;
      const sign = phrase.looksLikeName(index) ? SIGN_OF_A_NAME : 0;
      found(end, word, this.costOfUnknown(word) + costs.classifier * odds - sign, false);
      return pieces;
    };
  }

  private isUnknown(word: string): boolean {
    const { rules } = this;
    const small = word.toLowerCase();
    return (
      rules.vocabulary.verdictOn(word) === Verdict.Misspelled &&
      rules.suspect(word, Shape.Plain) !== undefined &&
      // A query seldom has its capitals.
      rules.vocabulary.verdictOn(word.toUpperCase()) === Verdict.Misspelled &&
      !rules.state.dictionaries.main.some(({ dictionary: { stems } }) => {
        const node = stems.trie.descend(ROOT, small);
        return node !== NO_NODE && stems.trie.hasValues(node);
      }) &&
      !rules.typos.isOtherEnglish(word)
    );
  }

  /** The language model knows many names. */
  private costOfUnknown(word: string): number {
    const { unknown, unknownLetter, furtherUnknownLetter, seen } = this.costs;
    const rarity = this.rules.state.costModels.reranker.models.at(0)?.rarity(hashOf(word));
    const further = Math.max(0, word.length - USUAL_UNKNOWN);
    return Math.min(
      seen + (rarity ?? Infinity),
      unknown + unknownLetter * word.length + furtherUnknownLetter * further,
    );
  }

  /** Whoever has lost one space of a word has probably lost them all. */
  private costOfSpaces(phrase: Phrase, start: number, end: number, isAbbreviation: boolean): number {
    const { lostSpace, furtherLostSpace, addedSpace, shortWord } = this.costs;
    const added = phrase.wordAt[end - 1] - phrase.wordAt[start];
    const [begins, ends] = [phrase.isBetweenWords(start), phrase.isBetweenWords(end)];
    const lost = ends ? 0 : begins || added > 0 ? lostSpace : furtherLostSpace;
    return lost + added * addedSpace + (isAbbreviation && !(begins && ends) ? shortWord : 0);
  }
}
