/**
 * How large a compound may be: COMPOUNDWORDMAX parts, or any number of them within COMPOUNDSYLLABLE
 * syllables. Only Hungarian counts the syllables of all the parts, and with rules of its own, which its
 * dictionary expresses through flags with fixed letters.
 */
import { NO_RULE } from "../dictionary/format/affix-table.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { Trait } from "../dictionary/source.ts";
import { baseLanguage } from "../text/languages.ts";
import type { Analysis } from "./affixes.ts";

export interface Size {
  readonly words: number;
  readonly syllables: number;
}

export const EMPTY: Size = { words: 0, syllables: 0 };

const [FLAG_C, FLAG_I, FLAG_J] = ["c", "I", "J"].map((letter) => letter.charCodeAt(0));

export class CompoundSizes {
  readonly isHungarian: boolean;

  constructor(private readonly dictionary: Dictionary) {
    this.isHungarian = baseLanguage(dictionary.grammar.rulesOf) === "hu";
  }

  /** The size once a part that is not the last has been added. */
  after(size: Size, text: string, part: Analysis): Size {
    return {
      words: size.words + this.wordsIn(part),
      syllables: size.syllables + (this.isHungarian ? this.syllablesIn(text) : 0),
    };
  }

  /** Whether the compound is small enough with this as its last part. */
  allowsLast(size: Size, text: string, part: Analysis): boolean {
    const { maxWords, syllables } = this.dictionary.grammar.compounding;
    if (maxWords === undefined || size.words + this.wordsIn(part) <= maxWords) return true;
    return (
      syllables !== undefined &&
      syllables.max > 0 &&
      size.syllables + this.syllablesOfLast(text, part) <= syllables.max
    );
  }

  /** A stem that is itself a compound counts twice, and so does a long Hungarian verbal prefix. */
  private wordsIn({ entry, prefix }: Analysis): number {
    const { dictionary } = this;
    const longPrefix =
      this.isHungarian && prefix !== NO_RULE && this.syllablesIn(dictionary.prefixes.appendOf(prefix)) > 1;
    return 1 + Number((dictionary.traitsOf(entry) & Trait.CompoundRoot) !== 0) + Number(longPrefix);
  }

  private syllablesIn(text: string): number {
    const vowels = this.dictionary.grammar.compounding.syllables?.vowels ?? "";
    let count = 0;
    for (const letter of text) if (vowels.includes(letter)) count++;
    return count;
  }

  /** Inflections do not count. Derivations, which pass flags on, do, but for the adjective's "-i". */
  private syllablesOfLast(text: string, { entry, prefix, suffix, outerSuffix }: Analysis): number {
    const { dictionary } = this;
    const { suffixes } = dictionary;
    const whole = this.syllablesIn(text);
    if (prefix === NO_RULE && suffix === NO_RULE) {
      return (
        whole -
        Number(this.isHungarian && dictionary.hasFlag(entry, FLAG_I) && !dictionary.hasFlag(entry, FLAG_J))
      );
    }
    if (!this.isHungarian) return 0;
    if (suffix === NO_RULE) return whole;
    const last = outerSuffix === NO_RULE ? suffix : outerSuffix;
    const inflection = suffixes.continuation[last] === 0 ? this.syllablesIn(suffixes.appendOf(last)) : 0;
    const adjective = Number(
      suffixes.continuation[suffix] !== 0 && /(?<![yt])i$/.test(suffixes.appendOf(suffix)),
    );
    const flag = dictionary.grammar.compounding.countsSuffixSyllables ? suffixes.flag[last] : 0;
    const derivation =
      flag === FLAG_C ? 2 : Number(flag === FLAG_J || (flag === FLAG_I && dictionary.hasFlag(entry, FLAG_J)));
    return whole - inflection - adjective + derivation;
  }
}
