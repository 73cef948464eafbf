/** Which characters make up the words of a language. */
import { usualScriptOf, withTypographicForms } from "./unicode.ts";

export interface Alphabet {
  /** Unicode scripts. Text in any other script is not this language's to check. */
  readonly scripts: readonly string[];
  /** Characters that keep a word together when a letter stands on each side, such as the apostrophe. */
  readonly joiners: string;
  /** Characters that some words have, such as the hyphen or a closing dot, but that usually end one. */
  readonly ties: string;
  /** Ties across which right parts can make a wrong whole, so that the whole must be looked at too. */
  readonly links?: string;
  /** Letters of no script above, and marks that the dictionary counts as letters. */
  readonly letters?: string;
  /** Characters other than letters that a listed word may begin with, and end with. */
  readonly openers?: string;
  readonly closers?: string;
}

const SCRIPTS =
  `Cyrillic Greek Arabic Hebrew Armenian Georgian Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu
  Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer Ethiopic Hangul Han Hiragana Katakana Mongolian Syriac
  Thaana Cherokee Canadian_Aboriginal Tifinagh Coptic Gothic Runic Nko Ol_Chiki Adlam`.split(/\s+/);

/** A script counts when this share of a dictionary's characters are in it. Latin always counts. */
const SCRIPT_SHARE = 0.01;

/** The scripts of a dictionary that has each character the given number of times. */
export function scriptsOf(counts: ReadonlyMap<string, number>): string[] {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const beyondLatin = [...counts].filter(([character]) => /[^\P{L}\p{Script=Latin}]/u.test(character));
  const uses = (script: string): boolean => {
    const pattern = new RegExp(`\\p{Script=${script}}`, "u");
    return (
      beyondLatin.reduce((sum, [character, count]) => sum + (pattern.test(character) ? count : 0), 0) >=
      total * SCRIPT_SHARE
    );
  };
  return ["Latin", ...(beyondLatin.length > 0 ? SCRIPTS.filter(uses) : [])];
}

/** A pattern for one letter of any of these scripts. */
export function letterPattern(scripts: readonly string[]): string {
  return `(?=\\p{L})[${scripts.map((script) => `\\p{Script_Extensions=${script}}`).join("")}]`;
}

export function mergeAlphabets(alphabets: readonly Alphabet[]): Alphabet {
  const union = (pick: (alphabet: Alphabet) => Iterable<string> | undefined): string[] => [
    ...new Set(alphabets.flatMap((each) => [...(pick(each) ?? [])])),
  ];
  return {
    scripts: union((each) => each.scripts),
    joiners: union((each) => each.joiners).join(""),
    ties: union((each) => each.ties).join(""),
    links: union((each) => each.links).join(""),
    letters: union((each) => each.letters).join(""),
    openers: union((each) => each.openers).join(""),
    closers: union((each) => each.closers).join(""),
  };
}

/** In this order: only what is before `Mark` can start a word, and only what is before `Tie` can bear on its verdict. */
export enum CharacterKind {
  Unclassified,
  Letter,
  /** Half of a character beyond the Basic Multilingual Plane. */
  Surrogate,
  /** An accent or a vowel sign: it belongs to the letter before it. */
  Mark,
  /** It takes no room, as a soft hyphen. Inside a word it is passed over. */
  Invisible,
  Joiner,
  Link,
  /** A digit, or one of the alphabet's ties. */
  Tie,
  Other,
}

export const FIRST_CODE = 9;

const INVISIBLE = "\u00ad\u200c\u200d\u200e\u200f\u2060\ufeff\uffff";

function isAsciiLetter(unit: number): boolean {
  return (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;
}

/** The kind of every character in one alphabet, as a table that fills as characters are met. */
export class CharacterKinds {
  /** A code unit's kind, or for a letter a code of its own from `FIRST_CODE` up, while those last. In ASCII that is the unit. */
  readonly table = new Uint8Array(0x10000);
  /** How many units the table has so far. */
  classified = 0;
  private nextCode = FIRST_CODE;
  private readonly joiners: string;
  private readonly ties: string;
  private readonly links: string;
  private letter: RegExp | undefined;

  constructor(readonly alphabet: Alphabet) {
    this.joiners = withTypographicForms(alphabet.joiners);
    this.links = withTypographicForms(alphabet.links ?? "");
    this.ties = `${withTypographicForms(alphabet.ties)}0123456789`;
  }

  of(unit: number): CharacterKind {
    if (this.table[unit] === CharacterKind.Unclassified) {
      const kind = this.classify(String.fromCharCode(unit));
      this.table[unit] = kind === CharacterKind.Letter ? this.codeFor(unit) : kind;
      this.classified++;
    }
    return this.table[unit] >= FIRST_CODE ? CharacterKind.Letter : this.table[unit];
  }

  /** Whether a whole character, of one code unit or two, is a letter. */
  isLetter(character: string): boolean {
    const { scripts, letters } = this.alphabet;
    if (character < "\x80") return isAsciiLetter(character.charCodeAt(0)) && scripts.includes("Latin");
    if (letters?.includes(character)) return true;
    const script = usualScriptOf(character.charCodeAt(0));
    return script !== undefined
      ? scripts.includes(script)
      : (this.letter ??= new RegExp(letterPattern(scripts), "u")).test(character);
  }

  private codeFor(unit: number): number {
    if (unit < 0x80) return unit;
    while (isAsciiLetter(this.nextCode)) this.nextCode++;
    return this.nextCode <= 0xff ? this.nextCode++ : CharacterKind.Letter;
  }

  private classify(character: string): CharacterKind {
    if (this.joiners.includes(character)) return CharacterKind.Joiner;
    if (this.isLetter(character)) return CharacterKind.Letter;
    if (INVISIBLE.includes(character)) return CharacterKind.Invisible;
    if (character >= "\ud800" && character <= "\udfff") return CharacterKind.Surrogate;
    // A variation selector is a mark too, but belongs to an emoji rather than to a word.
    if (usualScriptOf(character.charCodeAt(0)) === undefined && /[^\P{M}\ufe00-\ufe0f]/u.test(character))
      return CharacterKind.Mark;
    if (this.links.includes(character)) return CharacterKind.Link;
    return this.ties.includes(character) ? CharacterKind.Tie : CharacterKind.Other;
  }
}
