/**
 * Whether an unknown word is a slip, and of which word. There are three claims, each stronger than the last: a likely
 * typo is reported, a clear slip outweighs a sign that the word is meant, and a sure one outweighs any. sureness.ts says which are fixed. Each word is searched
 * for once, and only if it may be near a word, since a search costs far more than a check.
 */
import { camelParts } from "../check/joined-words.ts";
import type { Lexicon } from "../check/lexicon.ts";
import type { Surroundings } from "../context/tokens.ts";
import type { Loader } from "../dictionary/catalog/loader.ts";
import type { SpellerState } from "../speller-state.ts";
import { type Candidate, CandidateSearch } from "../suggest/candidates.ts";
import { type Effort, EFFORTS } from "../suggest/effort.ts";
import { forEachNeighbour, someNeighbour } from "../suggest/neighbours.ts";
import { Slip, slipOf } from "../suggest/slips.ts";
import type { Found } from "../suggest/suggester.ts";
import { lower } from "../text/casing.ts";
import { isAscii } from "../text/unicode.ts";
import { areVariants } from "./english-variants.ts";
import { Evidence } from "./meant-words.ts";
import { Memo } from "./memo.ts";
import type { Suspect } from "./notes.ts";
import { Shape } from "./shapes.ts";
import { SURE_ENOUGH, surenessOf } from "./sureness.ts";
import { CLEAR, LIKELY, oddsOfAny, SURE, TypoClassifier, type Weighed } from "./typo-classifier.ts";

/** A technical word is about as rare as the rarer words of the dictionary. */
const TECHNICAL_RARITY = 140;
/** The classifier looks only at the best few candidates. */
const TO_JUDGE: Effort = { width: 8, depth: 110, soundalikes: 0, candidates: 6, limit: 6 };
const AMONG_TECHNICAL: Effort = { width: 3, depth: 100, soundalikes: 0, candidates: 3, limit: 3 };
/** The rarity of about the hundredth commonest word. */
const COMMONEST = 65;
/** That of about the two thousandth. */
const COMMON = 100;
/**
 * In nats: how much surer a fix must be if the word has a capital like a name's, or is made of words, or if only a list has
 * the fix. Lists that were gathered from programs have slips of their own.
 */
const FOR_A_SIGN_OF_MEANING = 1.5;
const SHORTEST_SLIP = 5;
const SHORTEST_WITH_TWO_SLIPS = 8;
const SHORTEST_CLEAR = 4;
const SEARCHES_KEPT = 1 << 13;

export interface KnownWords {
  readonly isEnglish: boolean;
  readonly technical: Lexicon | undefined;
  isUnknown(word: string): boolean;
}

function hasNeighbour(word: string, { dictionary }: Lexicon): boolean {
  return someNeighbour(dictionary.stems.trie, word, () => true);
}

/** The list of technical words also has rare ones, which pass and are never suggested. */
function hasPlainNeighbour(word: string, { dictionary }: Lexicon): boolean {
  const { trie } = dictionary.stems;
  return someNeighbour(trie, word, (node) => dictionary.traitsOf(trie.firstValue[node]) === 0);
}

export class TypoFinder {
  private readonly founds = new Memo<Found>(SEARCHES_KEPT);
  private readonly rivals = new Memo<Found>(SEARCHES_KEPT);
  private readonly wrongParts = new Memo<string>();
  private readonly weighings = new Memo<readonly Weighed[]>();
  private readonly nearOrdinary = new Memo<boolean>();
  private readonly nearTechnical = new Memo<boolean>();
  private readonly abroad = new Memo<readonly string[]>();
  private madeClassifier: TypoClassifier | undefined;
  private technicalSearch: CandidateSearch | undefined;

  constructor(
    private readonly state: SpellerState,
    private readonly loader: Loader,
    private readonly known: KnownWords,
  ) {}

  isLikelyTypo({ word, shape }: Pick<Suspect, "word" | "shape">): boolean {
    if (shape === Shape.MixedCase) return this.isClearSlip(this.wrongPartOf(word) ?? "");
    return shape === Shape.Titled ? this.isClearSlip(word) : oddsOfAny(this.weigh(word)) >= LIKELY;
  }

  /** The stronger claim, for a word that has a sign of being meant. Most have no word one slip away, and need no search. */
  isClearSlip(written: string, odds = CLEAR): boolean {
    const word = lower(written);
    return (
      word.length >= SHORTEST_CLEAR &&
      (!this.known.isEnglish || this.isNearAWord(word)) &&
      oddsOfAny(this.weigh(word)) >= odds
    );
  }

  /** The word that was surely meant, if there is one. */
  meant(written: string, surroundings: Surroundings, mayBeName: boolean): string | undefined {
    const word = lower(written);
    const weighed = this.known.isEnglish ? this.weigh(word) : [];
    if (oddsOfAny(weighed) < LIKELY) return undefined;
    const { suggester, costModels } = this.state;
    const found = this.rivals.get(word, () => this.choicesFor(word, EFFORTS.fast));
    const inContext = suggester.inOrder(found, surroundings);
    const first = inContext.at(0)?.word ?? "";
    // What lacks a word's first letter is as often the rest of an acronym's word.
    if (first.slice(1) === word || (mayBeName && first !== lower(first))) return undefined;
    // The classifier doubts any short word, since so many are jargon. But none is "the" with two letters swapped.
    const isCommonest =
      word.length > 2 && slipOf(word, first) === Slip.Swap && suggester.search.rarityOf(first) <= COMMONEST;
    const evidence = {
      word,
      weighed: isCommonest && !mayBeName ? [{ ...inContext[0], odds: Infinity }] : weighed,
      alone: found.choices,
      inContext,
      surroundings,
    };
    const mayBeMeant =
      mayBeName ||
      inContext[0].isListed ||
      this.classifier.isTwoCommonWords(word) ||
      this.classifier.isPrefixed(word);
    const margin = FOR_A_SIGN_OF_MEANING * (mayBeMeant ? 1 : isCommonest ? -1 : 0);
    const isSure =
      evidence.weighed.some((each) => each.word === first) &&
      surenessOf(evidence, costModels.reranker.models.at(0)) >= SURE_ENOUGH + margin;
    return isSure && !this.rivalsAbroad(word).includes(first) ? first : undefined;
  }

  /**
   * Our words whose spelling in the other English is one slip from `word`. Its writer may have meant that spelling, which
   * is no typo, and which the search for suggestions never sees.
   */
  private rivalsAbroad(word: string): readonly string[] {
    return this.abroad.get(word, () => {
      const { main } = this.state.dictionaries;
      const spellings = new Set<string>();
      for (const { dictionary } of this.loader.allEnglish().filter((each) => !main.includes(each))) {
        const { trie } = dictionary.stems;
        forEachNeighbour(trie, word, (node) => spellings.add(trie.keyOf(node)));
      }
      return [...spellings]
        .filter((spelling) => !main.some((lexicon) => lexicon.accepts(spelling.toUpperCase())))
        .flatMap((spelling) => this.choicesFor(spelling).choices.at(0)?.word ?? []);
    });
  }

  isCommon(word: string): boolean {
    return this.state.suggester.search.rarityOf(lower(word)) <= COMMON;
  }

  /** An unknown word is a sign of another language, unless it may be a name or is surely a slip. */
  evidenceOf(word: string): Evidence {
    if (word.length === 1) return isAscii(word) ? Evidence.None : Evidence.Foreign;
    if (!this.known.isUnknown(word)) return this.isCommon(word) ? Evidence.English : Evidence.None;
    const isName = word !== lower(word) && isAscii(word);
    return isName || (isAscii(word) && this.isClearSlip(word, SURE)) ? Evidence.None : Evidence.Foreign;
  }

  /** The one part of a word in capitals or camelCase that is wrong, if that is long enough to be told from an acronym. */
  wrongPartOf(word: string): string | undefined {
    const find = (own: string): string => {
      const wrong = camelParts(own).filter(
        (part) => this.known.isUnknown(part) && this.known.isUnknown(part.toUpperCase()),
      );
      return wrong.length === 1 && wrong[0].length >= SHORTEST_SLIP ? wrong[0] : "";
    };
    return this.wrongParts.get(word, find) || undefined;
  }

  /** Whether a word in capitals or camelCase is worth a look, where every plain one is. */
  hasSlipWithin(word: string): boolean {
    const part = this.wrongPartOf(word);
    if (part === undefined) return false;
    // Acronyms are near words by chance far more often than the parts of names are.
    const isAcronym = part === part.toUpperCase();
    return (
      (!this.known.isEnglish || this.isNearAWord(lower(part))) &&
      ((this.known.isEnglish && !isAcronym) || oddsOfAny(this.weigh(part)) >= LIKELY)
    );
  }

  find(word: string): Found {
    return this.founds.get(word, (own) => this.state.suggester.find(own, this.technicalCandidates(own)));
  }

  /** The search is the same whatever `sug-mode` is, so that findings and fixes do not depend on it. */
  choicesFor(word: string, effort = TO_JUDGE): Found {
    return this.state.suggester.find(word, this.technicalCandidates(word), effort);
  }

  get classifier(): TypoClassifier {
    const { suggester, costModels } = this.state;
    return (this.madeClassifier ??= new TypoClassifier(
      suggester.search,
      this.known.technical,
      costModels.reranker.models.at(0),
    ));
  }

  /** "colour" is not American, but it is no typo. */
  isOtherEnglish(word: string): boolean {
    return this.loader.allEnglish().some((lexicon) => lexicon.accepts(word.toUpperCase()));
  }

  /** Nor is a form of such a word that no list has. */
  isVariant(word: string, other: string): boolean {
    return areVariants(word, lower(other), this.loader.allEnglish());
  }

  /** The words that it may be a slip of, the likeliest first. */
  weigh(written: string): readonly Weighed[] {
    return this.weighings.get(lower(written), (word) => {
      if (!this.known.isEnglish) return this.oneSlipAway(word);
      // Most unknown words are far from any word, and a search is what takes the time.
      const mayBeSlip =
        this.isNearAWord(word) ||
        (word.length >= SHORTEST_WITH_TWO_SLIPS && !this.classifier.isMadeOfWords(word));
      if (!mayBeSlip || this.isOtherEnglish(word)) return [];
      const weighed = this.classifier.weigh(word, this.choicesFor(word).choices);
      return oddsOfAny(weighed) >= LIKELY && this.isVariant(word, weighed[0].word) ? [] : weighed;
    });
  }

  /** Without a fitted model, a word of some length that is one slip from its best candidate is a clear slip, and never a sure one. */
  private oneSlipAway(word: string): Weighed[] {
    return this.choicesFor(word, EFFORTS.fast)
      .choices.slice(0, Number(word.length >= SHORTEST_SLIP))
      .filter((best) => !/[ -]/.test(best.word) && slipOf(word, lower(best.word)) !== Slip.Several)
      .map((best) => ({ ...best, odds: (CLEAR + SURE) / 2 }));
  }

  private isNearAWord(word: string): boolean {
    const [main] = this.state.dictionaries.main;
    return this.nearOrdinary.get(word, () => hasNeighbour(word, main)) || this.isNearTechnical(word);
  }

  private isNearTechnical(word: string): boolean {
    const { technical } = this.known;
    return technical !== undefined && this.nearTechnical.get(word, () => hasPlainNeighbour(word, technical));
  }

  /** They are offered only for one slip, and most words have none so near. */
  private technicalCandidates(word: string): Candidate[] {
    const { technical } = this.known;
    if (!technical || !this.known.isEnglish || !this.isNearTechnical(lower(word))) return [];
    this.technicalSearch ??= new CandidateSearch(technical, {
      ...this.state.costModels.forList(),
      unlistedRarity: TECHNICAL_RARITY,
    });
    return this.technicalSearch.candidatesFor(word, AMONG_TECHNICAL);
  }
}
