/** What an unknown word's letters and the characters that touch it say it is. */
import { Casing, casingOf } from "../text/casing.ts";

export enum Shape {
  Plain,
  /** It has a capital, as does a word beside it: a name, or part of a title. */
  Titled,
  /** All in capitals, or with one inside. */
  Coined,
  /** Part of a file name, an option, a call or an identifier. */
  Code,
  /** Part of a hash, a number or encoded bytes. */
  Data,
}

/** How many characters on each side are looked at. */
export const SHAPE_REACH = 40;
const LONGEST_WORD = 40;

const RUN_BEFORE = /[\w+/=-]*$/;
const RUN_AFTER = /^[\w+/=-]*/;
/** What base 64 has in any stretch of it, and words that are linked by hyphens or slashes do not. */
const JUMBLED = /[a-z][A-Z]+[a-z]?[A-Z\d+]|[A-Za-z]\d+[A-Za-z]/;
const LONG_RUN = 24;

const CODE_BEFORE =
  /(?:[\p{L}\p{M}\p{N}](?:_+|::|->|[.=#([])|(?:^|[^\p{L}\p{M}\p{N}-])--?(?:[a-z\d]+-)*|[$@%\\<{]|(?:^|\s)[#&:]|(?:^|[^\p{L}\p{M}\p{N}.])(?:\.|[.~]*\/)|\/[\w.-]+\/)$/u;
const CODE_AFTER =
  /^(?:(?:_+|::|->|=)[\p{L}\p{N}"'<{[]|\((?!e?s\))|\[(?!\d+\])|!\(|(?:-\w+)*\.[a-z\d]|\/(?:\s|$|[\w.-]+\/)|\\\w|@\w|=)/u;
const CAPITAL_BEFORE = /\p{Lu}[\p{L}\p{M}.]*[ -]$/u;
const CAPITAL_AFTER = /^(?:['’]s)?(?:[ -]\p{Lu}| <)/u;

function isData(word: string, before: string, after: string): boolean {
  if (word.length > LONGEST_WORD || /\d$/.test(before) || /^\d/.test(after) || /^(.)\1{2,}$/i.test(word))
    return true;
  const run = `${RUN_BEFORE.exec(before)?.[0]}${word}${RUN_AFTER.exec(after)?.[0]}`;
  if (/^(?:[a-f]+|[A-F]+)$/.test(word) && (word.length >= 8 || /\d/.test(run) || before.endsWith("#")))
    return true;
  return run.length >= LONG_RUN && JUMBLED.test(run);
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
  if (rules.skipsData && (isAlone ? isData(word, "", "") : isData(word, before, after))) return Shape.Data;
  if (rules.skipsCode && !isAlone && (CODE_AFTER.test(after) || CODE_BEFORE.test(before))) return Shape.Code;
  const casing = casingOf(word.replace(/['’]s$/, ""));
  if (casing === Casing.Lower) return Shape.Plain;
  if (casing === Casing.Capitalised)
    return CAPITAL_AFTER.test(after) || CAPITAL_BEFORE.test(before) ? Shape.Titled : Shape.Plain;
  return rules.skipsCode && (casing === Casing.Upper || !rules.camelCase) ? Shape.Coined : Shape.Plain;
}
