/** A dictionary as plain data: what every reader produces, and what the compiler takes. */
import { errors } from "../../generated/typescript/errors.ts";
import { LIMITS } from "../limits.ts";
import type { Replacement } from "../text/conversions.ts";

/** What a special flag means. Each set of flags is compiled to the union of its flags' traits. */
export const Trait = {
  Forbidden: 1 << 0,
  NeedsAffix: 1 << 1,
  OnlyInCompound: 1 << 2,
  KeepsCase: 1 << 3,
  NotSuggested: 1 << 4,
  Rare: 1 << 5,
  Circumfix: 1 << 6,
  CompoundAnywhere: 1 << 7,
  CompoundBegin: 1 << 8,
  CompoundMiddle: 1 << 9,
  CompoundEnd: 1 << 10,
  CompoundPermit: 1 << 11,
  CompoundForbid: 1 << 12,
  CompoundRoot: 1 << 13,
  ForcesCapital: 1 << 14,
  /** It is named by a COMPOUNDRULE. */
  InCompoundRule: 1 << 15,
  /** The capitalised twin of a stem like "McDonald", which exists only so that "MCDONALD" is found. */
  OnlyInCapitals: 1 << 16,
} as const;

/** Beyond the flags that any affix file can name. */
export const CAPITALS_TWIN_FLAG = 0xffff;

export type { Replacement };

export interface AffixRule {
  readonly flag: number;
  /** Whether it may be combined with an affix at the other end. */
  readonly crosses: boolean;
  readonly strip: string;
  readonly append: string;
  /** What the stem must begin or end with: letters, dots and bracketed sets. */
  readonly condition: string;
  /** The flag set that the affixed word has in its turn. */
  readonly continuation: number;
}

/** One flag of a COMPOUNDRULE, with its `*` or `?`. */
export type RuleStep = readonly [flag: number, repeat: "" | "*" | "?"];

/** A CHECKCOMPOUNDPATTERN: a joint that is forbidden, or that must be written as `replacement`. */
export interface JointPattern {
  readonly end: string;
  readonly endFlag?: number;
  readonly begin: string;
  readonly beginFlag?: number;
  readonly replacement?: string;
}

export interface Compounding {
  minLength: number;
  maxWords?: number;
  syllables?: { readonly max: number; readonly vowels: string };
  countsSuffixSyllables?: boolean;
  allowsTwoSuffixes?: boolean;
  forbidsDuplicates?: boolean;
  forbidsLookalikes?: boolean;
  forbidsCapitals?: boolean;
  forbidsTriples?: boolean;
  simplifiesTriples?: boolean;
  readonly patterns: JointPattern[];
  readonly rules: RuleStep[][];
}

/** Everything but the stems and affixes that bears on a verdict. */
export interface Grammar {
  /** Whose rules for capitals, numbers and punctuation apply. */
  style: "aspell" | "hunspell";
  /** Its code, or empty if nothing tells. */
  language: string;
  /** The language whose special rules apply. Hunspell takes it only from LANG. */
  rulesOf: string;
  /** Characters other than letters that its words may have, and of those the ones that always join. */
  wordCharacters: string;
  joiners?: string;
  /** Those of them that may be a word's first character, and its last. */
  openers?: string;
  closers?: string;
  /** The standard 8-bit encoding that its files are in, if they are in one. */
  charset?: string;
  /** For a dictionary in one of Aspell's character sets: the letters that it holds, and stand-ins for others. */
  repertoire?: string;
  approximations?: readonly Replacement[];
  flagType: "char" | "long" | "num" | "utf-8";
  /** Flags, each with one trait that it gives. */
  readonly traits: (readonly [flag: number, trait: number])[];
  /** Stored back to front, so that its two levels of prefixes are two levels of suffixes. */
  mirrored?: boolean;
  stripsWholeWords?: boolean;
  checksSharpS?: boolean;
  forbidsRareWords?: boolean;
  ignored: string;
  breaks: string[];
  readonly inputConversions: Replacement[];
  readonly compounding: Compounding;
  /** Configuration keys that have another default in this language. */
  defaults?: Readonly<Record<string, string>>;
}

/** What the encoding "none" means for a dictionary. */
export function ownEncodingOf({ charset }: Grammar): string {
  return charset ?? "utf-8";
}

/** A table of sound rules in the format of Aspell's `_phonet.dat`. */
export interface PhoneticTable {
  readonly rules: Replacement[];
  followsUp: boolean;
  collapses: boolean;
  removesAccents: boolean;
}

/** What bears only on suggestions, and is read only when they are first asked for. */
export interface Hints {
  /** REP and `ph:`. A `from` may be anchored with `^` and `$`. */
  readonly replacements: Replacement[];
  /** MAP: groups of letters, or of sequences, that are easily taken for each other. */
  readonly related: string[][];
  /** KEY: rows of neighbouring keys. */
  keyRows: string[];
  /** TRY: letters, the commonest first. */
  commonLetters: string;
  phonetics?: PhoneticTable;
  noSplits?: boolean;
  keepsDots?: boolean;
  readonly outputConversions: Replacement[];
}

/** The distinct sets of flags of one dictionary, by number. Set 0 is the empty one. */
export class FlagSets {
  readonly sets: (readonly number[])[] = [[]];
  private readonly numbers = new Map([["", 0]]);

  numberOf(flags: readonly number[]): number {
    const sorted = [...new Set(flags)].sort((a, b) => a - b);
    const key = sorted.join();
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.sets.push(sorted) - 1));
    return number;
  }
}

export class DictionarySource {
  readonly grammar: Grammar;
  readonly hints: Hints = {
    replacements: [],
    related: [],
    keyRows: [],
    commonLetters: "",
    outputConversions: [],
  };
  readonly flagSets = new FlagSets();
  readonly prefixes: AffixRule[] = [];
  readonly suffixes: AffixRule[] = [];
  /** Two columns rather than an object a stem: there can be a million. */
  readonly stems: string[] = [];
  readonly stemFlags: number[] = [];

  constructor(style: Grammar["style"], language: string) {
    this.grammar = {
      style,
      language,
      rulesOf: style === "aspell" ? language : "",
      wordCharacters: "",
      flagType: "char",
      traits: [],
      ignored: "",
      breaks: style === "hunspell" ? ["-", "^-", "-$"] : [],
      inputConversions: [],
      compounding: { minLength: 3, patterns: [], rules: [] },
    };
  }

  /** A stem that is longer than any word could never be found, and is left out. */
  addStem(stem: string, flagSet = 0): void {
    if (stem === "" || stem.length > LIMITS.word) return;
    if (this.stems.length === LIMITS.entries)
      throw errors.limitExceeded({ what: "The dictionary", limit: `${LIMITS.entries} words` });
    this.stems.push(stem);
    this.stemFlags.push(flagSet);
  }
}
