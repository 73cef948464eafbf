/** What an unknown word's letters and the characters that touch it say it is. */
import { Casing, casingOf } from "../text/casing.ts";

export enum Shape {
  Plain,
  /** It has a capital, as does a word beside it: a name, or part of a title. */
  Titled,
  /** All in capitals, or with one inside. */
  MixedCase,
  /** Part of a file name, an option, a call or an identifier. */
  Code,
  /** Part of a hash, a number or encoded bytes. */
  Data,
}

/** How many characters on each side are looked at. */
export const SHAPE_REACH = 40;
const LONGEST_WORD = 40;

/** The patterns for what is before a word look behind from its end, and so are tried at one place only. */
const RUN_BEFORE = /(?<=([\w+/=-]*))/y;
const RUN_AFTER = /^[\w+/=-]*/;
/** What base 64 has in any stretch of it, and words that are linked by hyphens or slashes do not. */
const JUMBLED = /[a-z][A-Z]+[a-z]?[A-Z\d+]|[A-Za-z]\d+[A-Za-z]/;
const LONG_RUN = 24;
const HEX = /^(?:[a-f]+|[A-F]+)$/;
const LONG_HEX = 8;
const ONE_LETTER = /^(.)\1{2,}$/i;

const CODE_BEFORE =
  /(?<=[\p{L}\p{M}\p{N}](?:_+|::|->|[.=#([])|(?:^|[^\p{L}\p{M}\p{N}-])--?(?:[a-z\d]+-)*|[$@%\\<{]|(?:^|\s)[#&:]|(?:^|[^\p{L}\p{M}\p{N}.])(?:\.|[.~]*\/)|\/[\w.-]+\/)/uy;
const CODE_AFTER =
  /^(?:(?:_+|::|->|=)[\p{L}\p{N}"'<{[]|\((?!e?s\))|\[(?!\d+\])|!\(|(?:-\w+)*\.[a-z\d]|\/(?:\s|$|[\w.-]+\/)|\\\w|@\w|=)/u;
const CAPITAL_BEFORE = /(?<=\p{Lu}[\p{L}\p{M}.]*[ -])/uy;
const CAPITAL_AFTER = /^(?:['’]s)?(?:[ -]\p{Lu}| <)/u;

function atEndOf(before: string, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = before.length;
  return pattern.exec(before);
}

function isDataAlone(word: string): boolean {
  if (word.length > LONGEST_WORD || ONE_LETTER.test(word)) return true;
  return word.length >= LONG_HEX && (HEX.test(word) || (word.length >= LONG_RUN && JUMBLED.test(word)));
}

function isData(word: string, before: string, after: string): boolean {
  if (isDataAlone(word) || isDigit(before.charCodeAt(before.length - 1)) || isDigit(after.charCodeAt(0)))
    return true;
  const run = `${atEndOf(before, RUN_BEFORE)?.[1]}${word}${RUN_AFTER.exec(after)?.[0]}`;
  if (HEX.test(word) && (/\d/.test(run) || before.endsWith("#"))) return true;
  return run.length >= LONG_RUN && JUMBLED.test(run);
}

function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

/** Most words have a space before them, and a space or a stop after. */
function standsAlone(before: string, after: string): boolean {
  return /^[,.;]?(?:\s|$)/.test(after) && before.charCodeAt(before.length - 1) <= 0x20;
}

export interface ShapeRules {
  readonly skipsData: boolean;
  readonly skipsCode: boolean;
  /** The user has asked for the parts of such words to be checked. */
  readonly camelCase: boolean;
}

export function shapeOf(word: string, before: string, after: string, rules: ShapeRules): Shape {
  const isAlone = standsAlone(before, after);
  if (rules.skipsData && (isAlone ? isDataAlone(word) : isData(word, before, after))) return Shape.Data;
  if (rules.skipsCode && !isAlone && (CODE_AFTER.test(after) || atEndOf(before, CODE_BEFORE)))
    return Shape.Code;
  const casing = casingOf(word.replace(/['’]s$/, ""));
  if (casing === Casing.Lower) return Shape.Plain;
  if (casing === Casing.Capitalised)
    return CAPITAL_AFTER.test(after) || atEndOf(before, CAPITAL_BEFORE) ? Shape.Titled : Shape.Plain;
  return rules.skipsCode && (casing === Casing.Upper || !rules.camelCase) ? Shape.MixedCase : Shape.Plain;
}
