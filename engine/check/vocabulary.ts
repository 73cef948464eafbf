/** The verdict on a word from all that a speller knows: its dictionaries, its lists and its settings. */
import { countCodePoints } from "../../runtime/text/code-units.ts";
import { knownValues, ValueSet } from "../../runtime/value-set.ts";
import type { Settings } from "../config/settings.ts";
import { LIMITS } from "../limits.ts";
import type { WordSet } from "../personal/word-set.ts";
import type { Platform } from "../platform.ts";
import { type CharacterKinds, FIRST_CODE } from "../text/alphabet.ts";
import { lower, upper } from "../text/casing.ts";
import { afterElision, elidedWordsOf } from "../text/elision.ts";
import { firstPartOf } from "../text/tied-parts.ts";
import { isAscii, type Normalisation, normalise } from "../text/unicode.ts";
import { isCamelCase, isRunTogether } from "./joined-words.ts";
import type { Lexicon } from "./lexicon.ts";
import { respellings } from "./respellings.ts";
import { LONGEST_PACKED, UNSEEN, VerdictCache } from "./verdict-cache.ts";

export enum Verdict {
  Misspelled,
  Correct,
  Compound,
}

/** The characters of words and their punctuation. A digit may begin a compound, which no table has. */
const TABULATED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'-._";
/** With more added words than this, making a table of them would cost more than it saves. */
const MOST_TABULATED = 4000;

export function normalisationOf(settings: Settings): Normalisation {
  const compose = settings.flag("normalize");
  return { compose, splitLigatures: compose && !settings.flag("norm-strict") };
}

function anyVouchesFor(lexicons: readonly Lexicon[], word: string): boolean {
  return lexicons.some((lexicon) => lexicon.vouchesFor(word));
}

export class Vocabulary {
  readonly normalisation: Normalisation;
  readonly camelCase: boolean;
  /** It rises whenever a verdict may have changed. */
  revision = 0;
  readonly languages: readonly string[];
  private readonly elided: readonly string[];
  private readonly ignoredLength: number;
  private readonly ignoresCase: boolean;
  private readonly runTogether: { readonly limit: number; readonly minLength: number } | undefined;
  /** No setting makes a word right that neither the one dictionary nor a list has. */
  private readonly hasUsualSettings: boolean;
  /** Nor does elision. */
  private readonly hasOnlyLookups: boolean;
  private filledLists: readonly WordSet[] | undefined;
  readonly cache = new VerdictCache();
  readonly platform: Platform;
  /** Those of a built-in dictionary. No setting and no list can make one of them wrong. */
  readonly rightWords: ValueSet | undefined;

  constructor(
    settings: Settings,
    readonly kinds: CharacterKinds,
    private readonly lexicons: { readonly main: readonly Lexicon[]; readonly extra: readonly Lexicon[] },
    private readonly allLists: () => readonly WordSet[],
  ) {
    this.languages = lexicons.main.map(
      ({ dictionary: { grammar } }) => grammar.language || settings.text("actual-lang"),
    );
    this.platform = settings.platform;
    this.rightWords = lexicons.main.find(({ dictionary }) => dictionary.rightWords)?.dictionary.rightWords
      ?.set;
    this.elided = this.languages.flatMap(elidedWordsOf);
    this.normalisation = normalisationOf(settings);
    this.camelCase = settings.flag("camel-case");
    this.ignoredLength = settings.number("ignore");
    this.ignoresCase = settings.flag("ignore-case");
    this.runTogether = settings.flag("run-together")
      ? { limit: settings.number("run-together-limit"), minLength: settings.number("run-together-min") }
      : undefined;
    this.hasUsualSettings =
      lexicons.main.length === 1 && !this.camelCase && !this.ignoresCase && !this.runTogether;
    this.hasOnlyLookups = this.hasUsualSettings && this.elided.length === 0;
  }

  /** Must be called when a list has changed. */
  forget(): void {
    this.cache.clear();
    this.filledLists = undefined;
    this.revision++;
  }

  private get lists(): readonly WordSet[] {
    return (this.filledLists ??= this.allLists().filter(({ size }) => size > 0));
  }

  verdictOn(word: string): Verdict {
    const { table } = this.kinds;
    let low = 0;
    let middle = 0;
    let high = 0;
    if (word.length > LONGEST_PACKED || word.length === 0) return this.verdictOnUnpacked(word);
    for (let at = 0; at < word.length; at++) {
      const code = table[word.charCodeAt(at)];
      if (code < FIRST_CODE) return this.verdictOnUnpacked(word);
      high = (high << 8) | (middle >>> 24);
      middle = (middle << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    const seen = this.cache.getPacked(low, middle, high);
    if (seen !== UNSEEN) return seen;
    const verdict = this.firstVerdictOn(word);
    this.cache.setPacked(low, middle, high, verdict);
    return verdict;
  }

  /** Verdicts that are made ahead of the questions, for the C library. Under the usual settings they are all there. */
  knownWords(): Uint8Array {
    const { rightWords, lists } = this;
    if (!rightWords) return knownValues([]);
    const isComplete =
      this.hasOnlyLookups &&
      this.ignoredLength <= 1 &&
      this.lexicons.extra.length === 0 &&
      lists.reduce((sum, { size }) => sum + size, 0) <= MOST_TABULATED;
    if (!isComplete) return knownValues([rightWords]);
    const others = [...TABULATED.split(""), ...lists.flatMap((list) => list.spellings(this.languages))];
    const added = ValueSet.of(others.filter((word) => this.verdictOn(word) !== Verdict.Misspelled));
    return knownValues([rightWords, added], TABULATED);
  }

  /** Whether a word that is wrong may be part of a right one, as "th" is of "4th". `neighbours` is as for a lexicon. */
  mayBePartOfWord(word: string, neighbours?: string): boolean {
    const part = this.hasUsualSettings ? firstPartOf(word) : undefined;
    if (part === undefined || this.lexicons.main[0].mayHaveTiedPart(part, neighbours)) return true;
    return this.hasAdditions && (!this.hasOnlyLookups || this.isPartOfAddition(part));
  }

  /** A short cut, for a word that `rightWords` lacks: whether it is surely wrong, whatever is tied to it. */
  isNowhere(word: string): boolean {
    return (
      this.lexicons.extra.length === 0 && word.length > this.ignoredLength && !this.mayBePartOfWord(word)
    );
  }

  /** Whether words that are each right are wrong when they are linked so, as by a hyphen. */
  isWrongWhole(written: string): boolean {
    if (written.length > LIMITS.word || this.verdictOn(written) !== Verdict.Misspelled) return false;
    const whole = normalise(written, this.normalisation);
    const { main, extra } = this.lexicons;
    return [...main, ...extra].some((lexicon) => lexicon.objectsTo(whole));
  }

  private verdictOnUnpacked(word: string): Verdict {
    if (word.length > LIMITS.word) return Verdict.Misspelled;
    let verdict = this.cache.get(word);
    if (verdict === UNSEEN) {
      // Its letters may only have lacked their codes so far.
      for (let at = 0; at < word.length; at++) this.kinds.of(word.charCodeAt(at));
      this.cache.set(word, (verdict = this.firstVerdictOn(word)));
    }
    return verdict;
  }

  /** For a caller that keeps verdicts itself. */
  firstVerdictOn(word: string): Verdict {
    const lexicon = this.lexicons.main[0];
    if (lexicon.listsPlainly(word)) return Verdict.Correct;
    const isAbsent = this.hasOnlyLookups && word.length > this.ignoredLength && lexicon.lacksPlainly(word);
    return isAbsent && !this.isAdded(word) ? Verdict.Misspelled : this.judge(word);
  }

  private judge(written: string): Verdict {
    const word = normalise(written, this.normalisation);
    if (
      this.isKnown(word) ||
      this.isShort(word) ||
      (!isAscii(written) && this.isKnownOtherwise(written, word))
    )
      return Verdict.Correct;
    return (this.camelCase || this.runTogether) && this.isJoined(word)
      ? Verdict.Compound
      : Verdict.Misspelled;
  }

  private isJoined(word: string): boolean {
    const { runTogether } = this;
    return (
      (this.camelCase && isCamelCase(word, (part) => this.isShort(part) || this.isKnown(part))) ||
      (runTogether !== undefined &&
        isRunTogether(word, (part) => this.isKnown(part), runTogether.limit, runTogether.minLength))
    );
  }

  /** Letters are counted as the dictionary keeps them, where an Ethiopic syllable is two. */
  private isShort(word: string): boolean {
    return (
      word.length <= 2 * this.ignoredLength &&
      countCodePoints(this.lexicons.main[0].dictionary.listed(word)) <= this.ignoredLength &&
      (/^[A-Za-z]*$/.test(word) || /^[\p{LC}\p{Lo}\p{M}\p{Join_Control}'\d]*$/u.test(word))
    );
  }

  private isKnownOtherwise(written: string, word: string): boolean {
    const spellings = new Set([word, ...respellings(written, word, this.normalisation)]);
    const { main } = this.lexicons;
    // Beside another language, a letter that this one lacks is likelier that language's than a stray accent.
    if (this.normalisation.splitLigatures && main.length === 1)
      for (const spelling of [...spellings]) spellings.add(main[0].approximated(spelling));
    return [...spellings].some((spelling) => spelling !== word && this.isKnown(spelling));
  }

  private isKnown(word: string): boolean {
    return this.isListed(word) || (this.ignoresCase && this.isListedInAnyCase(word));
  }

  /** Whatever a word's own capitals are, it may be written all in capitals. */
  private isListedInAnyCase(word: string): boolean {
    return this.lexicons.main.some(
      ({ turkic }) => this.isListed(lower(word, turkic)) || this.isListed(upper(word, turkic)),
    );
  }

  private isListed(word: string): boolean {
    const { main } = this.lexicons;
    if (main.length === 1 ? main[0].accepts(word) : anyVouchesFor(main, word)) return true;
    if (this.isAdded(word)) return true;
    // A main dictionary has its own rules for elision. What was added to it has none.
    const rest = afterElision(word, this.elided);
    return rest !== undefined && this.isAdded(rest);
  }

  /** Most runs have none, and until it is optimized even a loop over nothing makes garbage. */
  private get hasAdditions(): boolean {
    return this.lexicons.extra.length + this.lists.length > 0;
  }

  private isPartOfAddition(part: string): boolean {
    return (
      this.lexicons.extra.some((lexicon) => lexicon.mayHaveTiedPart(part)) ||
      this.lists.some((list) => list.hasPart(part))
    );
  }

  private isAdded(word: string): boolean {
    if (!this.hasAdditions) return false;
    if (anyVouchesFor(this.lexicons.extra, word)) return true;
    for (const list of this.lists) if (list.accepts(word, this.languages)) return true;
    return false;
  }
}
