import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { ignoring } from "../dictionary/format/prepare.ts";
import { NO_ENTRY } from "../dictionary/format/stem-table.ts";
import { Trait } from "../dictionary/source.ts";
import { isTurkic } from "../text/languages.ts";
import { findAspellStyle } from "./aspell-style.ts";
import { converter } from "./conversions.ts";
import { HunspellStyle } from "./hunspell-style.ts";
import { type Finding, isAccepted, Lookup } from "./lookup.ts";

const NEVER_OFFERED = Trait.NotSuggested;

/** One dictionary's verdict on a word, by the rules of the program that the dictionary was made for. */
export class Lexicon {
  readonly lookup: Lookup;
  readonly turkic: boolean;
  private readonly hunspell: HunspellStyle | undefined;
  private readonly converted: (word: string) => string;
  private readonly withoutIgnored: (word: string) => string;

  constructor(readonly dictionary: Dictionary) {
    const { grammar } = dictionary;
    this.lookup = new Lookup(dictionary);
    this.turkic = isTurkic(grammar.rulesOf);
    this.hunspell = grammar.style === "hunspell" ? new HunspellStyle(grammar, this.lookup) : undefined;
    this.converted = converter(grammar.inputConversions);
    this.withoutIgnored = ignoring(grammar.ignored);
  }

  /** `word` as the dictionary would spell it, after ICONV and IGNORE. */
  internal(word: string): string {
    return this.withoutIgnored(this.converted(word));
  }

  accepts(word: string): boolean {
    return isAccepted(this.find(this.internal(word), 0));
  }

  /**
   * A short cut for most words, which are listed as they are or in lower case, with no traits. It spares a
   * short run the optimising of all that `accepts` calls. False means only that `accepts` must be asked.
   */
  listsPlainly(word: string): boolean {
    if (this.hunspell || this.turkic) return false;
    const { dictionary } = this;
    const entry = dictionary.stems.findUsual(word);
    return entry !== NO_ENTRY && dictionary.traitsOf(entry) === 0;
  }

  /** Whether a word, in the dictionary's own spelling, is both correct and fit to be suggested. */
  offers(word: string): boolean {
    const finding = this.find(word, NEVER_OFFERED);
    return isAccepted(finding) && !(finding & NEVER_OFFERED);
  }

  private find(word: string, barred: number): Finding {
    return this.hunspell
      ? this.hunspell.find(word, barred)
      : findAspellStyle(word, this.lookup, barred, this.turkic);
  }
}
