/** The judgments on single words under one state of a speller. Each is made once, since a search costs far more than a check. */
import { errors } from "../../generated/typescript/errors.ts";
import { camelParts } from "../check/joined-words.ts";
import type { Lexicon } from "../check/lexicon.ts";
import { Verdict, type Vocabulary } from "../check/vocabulary.ts";
import { RealWords } from "../context/real-words.ts";
import type { Surroundings } from "../context/tokens.ts";
import type { Loader } from "../dictionary/catalog/loader.ts";
import type { SpellerState } from "../speller-state.ts";
import { type Candidate, CandidateSearch } from "../suggest/candidates.ts";
import { type Effort, EFFORTS } from "../suggest/effort.ts";
import { forEachNeighbour } from "../suggest/neighbours.ts";
import { Slip, slipOf } from "../suggest/slips.ts";
import type { Found } from "../suggest/suggester.ts";
import { lower } from "../text/casing.ts";
import { baseLanguage } from "../text/languages.ts";
import type { NoteRules, Suspect } from "./notes.ts";
import { Shape } from "./shapes.ts";
import { formsOf, termOf, termsOfName } from "./terms.ts";
import {
  CLEAR,
  LIKELY,
  oddsOfAny,
  oddsOfFirst,
  SURE,
  TypoClassifier,
  type Weighed,
} from "./typo-classifier.ts";

/** A technical word is about as rare as the rarer words of the dictionary. */
const TECHNICAL_RARITY = 140;
/** The classifier looks only at the best few candidates. */
const TO_JUDGE: Effort = { width: 8, depth: 110, soundalikes: 0, candidates: 6, limit: 6 };
const AMONG_TECHNICAL: Effort = { width: 3, depth: 100, soundalikes: 0, candidates: 3, limit: 3 };
/** The rarity of about the hundredth commonest word. */
const COMMONEST = 65;
/** In nats: how much surer a fix must be if the word has a capital like a name's, or is two common words. */
const FOR_A_SIGN_OF_MEANING = 1.5;
const SHORTEST_SLIP = 5;
const SHORTEST_WITH_TWO_SLIPS = 8;
const SHORTEST_CLEAR = 4;
const NO_TERMS: readonly string[] = [];
const WORDS_KEPT = 1 << 16;
const SEARCHES_KEPT = 1 << 13;

/** A map that starts again when it is full. */
class Memo<T> {
  private readonly values = new Map<string, T>();

  constructor(private readonly most = WORDS_KEPT) {}

  get(key: string, make: (key: string) => T): T {
    let value = this.values.get(key);
    if (value === undefined) {
      if (this.values.size >= this.most) this.values.clear();
      // A slice would keep the whole of its document alive.
      const own = ` ${key}`.slice(1);
      this.values.set(own, (value = make(own)));
    }
    return value;
  }
}

export class Jury implements NoteRules {
  readonly vocabulary: Vocabulary;
  readonly isEnglish: boolean;
  readonly skipsData: boolean;
  readonly skipsCode: boolean;
  readonly camelCase: boolean;
  readonly findsDoubled: boolean;
  readonly findsNames: boolean;
  readonly reportsAll: boolean;
  private readonly findsRealWords: boolean;
  private readonly needsTechnical: boolean;
  private readonly technical: Lexicon | undefined;
  private readonly suspects = [Shape.Plain, Shape.Titled, Shape.Coined].map(
    () => new Memo<Suspect | false>(),
  );
  private readonly names = new Memo<readonly string[]>();
  private readonly founds = new Memo<Found>(SEARCHES_KEPT);
  private readonly rivals = new Memo<Found>(SEARCHES_KEPT);
  private readonly wrongParts = new Memo<string>();
  private readonly weighings = new Memo<readonly Weighed[]>();
  private readonly nearness = new Memo<boolean>();
  private classifier: TypoClassifier | undefined;
  private technicalSearch: CandidateSearch | undefined;
  private madeRealWords: RealWords | undefined;

  constructor(
    readonly state: SpellerState,
    private readonly loader: Loader,
    private readonly accepted: ReadonlySet<string>,
  ) {
    const { settings } = state;
    this.vocabulary = state.vocabulary;
    this.isEnglish = state.vocabulary.languages.every((language) => baseLanguage(language) === "en");
    this.skipsData = settings.flag("skip-data");
    this.skipsCode = settings.flag("skip-code-words");
    this.camelCase = state.vocabulary.camelCase;
    this.findsDoubled = this.isEnglish && settings.flag("doubled-words");
    this.findsNames = settings.flag("skip-project-terms");
    this.reportsAll = settings.text("report") === "all";
    this.findsRealWords = this.isEnglish && settings.flag("real-words");
    this.needsTechnical = settings.isSet("skip-technical") && settings.flag("skip-technical");
    this.technical = settings.flag("skip-technical") ? loader.technicalWords() : undefined;
  }

  /** Only if they are asked for, and there is a model of English. */
  get realWords(): RealWords | undefined {
    if (!this.findsRealWords) return undefined;
    const model = this.state.costModels.reranker.models.at(0);
    return model && (this.madeRealWords ??= new RealWords(model, this.state.suggester.search));
  }

  /** A key that was set must not go without effect for want of an optional import. */
  expectItsData(): void {
    const refuse = (key: string, cause: string): never => {
      throw errors.badValue({ key, value: "true", accepted: "possible here" }).because(cause);
    };
    if (this.findsRealWords && !this.realWords)
      refuse("real-words", 'It needs a language model. In a bundle, import "spellwright/context".');
    if (this.needsTechnical && !this.technical)
      refuse("skip-technical", 'In a bundle, import "spellwright/technical".');
  }

  suspect(written: string, shape: Shape): Suspect | undefined {
    const make = (word: string): Suspect | false => {
      const term = termOf(word);
      return (
        !this.accepted.has(term) &&
        !this.isTechnical(term) &&
        !this.isPossessive(word) && { word, shape, term }
      );
    };
    return this.suspects[shape].get(written, make) || undefined;
  }

  termsOfName(name: string): readonly string[] {
    // Most names are plain words, whose verdicts are far quicker to come by than a string is to look up.
    if (name.charCodeAt(0) >= 0x61 && this.vocabulary.verdictOn(name) === Verdict.Correct) return NO_TERMS;
    return this.names.get(name, (own) =>
      termsOfName(own, (word) => this.vocabulary.verdictOn(word) === Verdict.Misspelled),
    );
  }

  isLikelyTypo({ word, shape }: Pick<Suspect, "word" | "shape">): boolean {
    if (shape === Shape.Coined) return this.isClearSlip(this.wrongPartOf(word) ?? "");
    return shape === Shape.Titled ? this.isClearSlip(word) : oddsOfAny(this.weigh(word)) >= LIKELY;
  }

  /** The stronger claim, for a word that has a sign of being meant. Most have no word one slip away, and need no search. */
  isClearSlip(written: string, odds = CLEAR): boolean {
    const word = lower(written);
    return (
      this.isEnglish &&
      word.length >= SHORTEST_CLEAR &&
      this.isNearAWord(word) &&
      oddsOfAny(this.weigh(word)) >= odds
    );
  }

  /** The word that was surely meant, if there is one. */
  meant(written: string, surroundings: Surroundings, mayBeName: boolean): string | undefined {
    const word = lower(written);
    const weighed = this.isEnglish ? this.weigh(word) : [];
    if (oddsOfAny(weighed) < LIKELY) return undefined;
    const { suggester } = this.state;
    const found = this.rivals.get(word, () => this.choicesFor(word, EFFORTS.fast));
    const choices = suggester.inOrder(found, surroundings);
    const [{ word: first }] = choices;
    // What lacks a word's first letter is as often the rest of an acronym's word, and "our" for "or" is British.
    if (first.slice(1) === word || word.replace("our", "or") === first) return undefined;
    // The classifier doubts any short word, since so many are jargon. But none is "the" with two letters swapped.
    const isCommonest =
      word.length > 2 && slipOf(word, first) === Slip.Swap && suggester.search.rarityOf(first) <= COMMONEST;
    if (mayBeName && first !== lower(first)) return undefined;
    const needed = SURE + (mayBeName || this.typos.isTwoCommonWords(word) ? FOR_A_SIGN_OF_MEANING : 0);
    return oddsOfFirst(isCommonest && !mayBeName ? [{ word: first, odds: Infinity }] : weighed, choices) >=
      needed
      ? first
      : undefined;
  }

  /** The one part of a word in capitals or camelCase that is wrong, if that is long enough to be told from an acronym. */
  wrongPartOf(word: string): string | undefined {
    const find = (own: string): string => {
      const wrong = camelParts(own).filter(
        (part) => this.isUnknown(part) && this.isUnknown(part.toUpperCase()),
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
      (!this.isEnglish || this.isNearAWord(lower(part))) &&
      ((this.isEnglish && !isAcronym) || oddsOfAny(this.weigh(part)) >= LIKELY)
    );
  }

  find(word: string): Found {
    return this.founds.get(word, (own) => this.state.suggester.find(own, this.technicalCandidates(own)));
  }

  /** The search is the same whatever `sug-mode` is, so that findings and fixes do not depend on it. */
  choicesFor(word: string, effort = TO_JUDGE): Found {
    return this.state.suggester.find(word, this.technicalCandidates(word), effort);
  }

  get typos(): TypoClassifier {
    const { suggester, costModels } = this.state;
    return (this.classifier ??= new TypoClassifier(
      suggester.search,
      this.technical,
      costModels.reranker.models.at(0),
    ));
  }

  /** "colour" is not American, but it is no typo. */
  isOtherEnglish(word: string): boolean {
    return this.loader.allEnglish().some((lexicon) => lexicon.accepts(word.toUpperCase()));
  }

  private weigh(written: string): readonly Weighed[] {
    return this.weighings.get(lower(written), (word) => {
      if (!this.isEnglish) return this.oneSlipAway(written);
      // Most unknown words are far from any word, and a search is what takes the time.
      const mayBeSlip =
        this.isNearAWord(word) || (word.length >= SHORTEST_WITH_TWO_SLIPS && !this.typos.isMadeOfWords(word));
      return !mayBeSlip || this.isOtherEnglish(word)
        ? []
        : this.typos.weigh(word, this.choicesFor(word).choices);
    });
  }

  /** Without a fitted model, a likely typo is a word of some length that is one slip from its best candidate. */
  private oneSlipAway(written: string): Weighed[] {
    const best = this.choicesFor(written).choices.at(0)?.word ?? "";
    const isNear =
      written.length >= SHORTEST_SLIP &&
      !/[ -]/.test(best) &&
      slipOf(lower(written), lower(best)) !== Slip.Several;
    return isNear ? [{ word: best, odds: LIKELY }] : [];
  }

  private isNearAWord(word: string): boolean {
    const lexicons = [this.state.dictionaries.main[0], this.technical];
    return this.nearness.get(word, () =>
      lexicons.some((lexicon) => lexicon && this.hasNeighbour(word, lexicon)),
    );
  }

  private hasNeighbour(word: string, { dictionary }: Lexicon): boolean {
    let isNear = false;
    forEachNeighbour(dictionary.stems.trie, word, () => (isNear = true));
    return isNear;
  }

  /** They are offered only for one slip, and most words have none so near. */
  private technicalCandidates(word: string): Candidate[] {
    const { technical } = this;
    if (!technical || !this.isEnglish || !this.hasNeighbour(lower(word), technical)) return [];
    this.technicalSearch ??= new CandidateSearch(technical, {
      ...this.state.costModels.forList(),
      unlistedRarity: TECHNICAL_RARITY,
    });
    return this.technicalSearch.candidatesFor(word, AMONG_TECHNICAL);
  }

  /** A dictionary has the possessives of persons and things, but technical prose has those of any word. */
  private isPossessive(word: string): boolean {
    const owner = word.replace(/(?<!s)['’]s$/, "");
    return (
      this.technical !== undefined &&
      owner !== word &&
      this.vocabulary.verdictOn(owner) !== Verdict.Misspelled
    );
  }

  private isUnknown(word: string): boolean {
    return this.vocabulary.verdictOn(word) === Verdict.Misspelled && !this.isTechnical(lower(word));
  }

  private isTechnical(term: string): boolean {
    const { technical } = this;
    // One letter more than a short term is as likely a slip as a plural.
    const forms = term.length >= SHORTEST_SLIP ? formsOf(term) : [term];
    return technical !== undefined && forms.some((form) => technical.listsPlainly(form));
  }
}
