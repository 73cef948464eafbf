/**
 * What one passage of a document has that may be a finding, and what it shows of the document as a whole. It depends
 * on nothing but the passage and the end of the one before, so an edit elsewhere leaves it good.
 */
import { Verdict, type Vocabulary } from "../check/vocabulary.ts";
import { kernelOf } from "../document/kernel.ts";
import { Scanner } from "../document/scanner.ts";
import type { FilterText } from "../filters/filter-text.ts";
import { ignoredWordsOf } from "../filters/switch.ts";
import { isUpper } from "../text/casing.ts";
import { visible } from "../text/unicode.ts";
import { type CodeNames, type CodeTerms, NO_CODE_TERMS } from "./code-names.ts";
import { isDoubled } from "./doubled-words.ts";
import { Shape, SHAPE_REACH, shapeOf, type ShapeRules } from "./shapes.ts";
import { count, NO_TALLY, type Tally } from "./tally.ts";
import { termOf } from "./terms.ts";

/** An unknown word in one shape. All its places in a document share one. */
export interface Suspect {
  readonly word: string;
  readonly shape: Shape;
  readonly term: string;
}

/** The end of a passage, as it is written and as the filters leave it. */
export interface Tail {
  readonly written: string;
  readonly shown: string;
}

export interface Notes extends CodeTerms {
  readonly suspects: readonly Suspect[];
  /** The start and the end of each. They are numbers and not objects, since a file may have millions. */
  readonly places: ArrayLike<number>;
  /** The start and the end of each word that repeats the one before it. */
  readonly doubled: readonly number[];
  readonly ignored: readonly string[];
  readonly tally: Tally;
  readonly tail: Tail;
}

export interface NoteRules extends ShapeRules {
  readonly vocabulary: Vocabulary;
  readonly findsDoubled: boolean;
  readonly findsNames: boolean;
  readonly codeNames: CodeNames;
  /** Nothing for a word that passes wherever it stands. */
  suspect(word: string, shape: Shape): Suspect | undefined;
}

export const NO_TAIL: Tail = { written: "", shown: "" };
/** Spaces, and the marks that begin a line of a comment. */
const BETWEEN_LINES = /[\s*#>;%/!-]/;
const PLACEHOLDER = /^(?:[{$]|%\S|#\{|\\\(|<[%?])/;
// spellwright:ignore-next-line
const ENDINGS = ["y", "e", "s", "es", "ed", "ing", "ex", "ix", "um", "is"];
const FEW_PLACES = 64;
const TAIL_LENGTH = 160;

function isRepetition(text: FilterText, tail: Tail, start: number, end: number): boolean {
  // Most are in strings that have only hidden code between them.
  if (text.original.charCodeAt(start - 1) > 0x20) return false;
  const from = Math.max(0, start - TAIL_LENGTH);
  const lead = from > 0 ? NO_TAIL : tail;
  const [shown, second] = [lead.shown + text.slice(from, start), text.slice(start, end)];
  let firstEnd = shown.length;
  while (firstEnd > 0 && (shown[firstEnd - 1] === " " || BETWEEN_LINES.test(shown[firstEnd - 1]))) firstEnd--;
  const firstStart = firstEnd - second.length;
  const first = shown.slice(Math.max(0, firstStart), firstEnd);
  if (first.toLowerCase() !== second) return false;
  const written = lead.written + text.original.slice(from, start);
  const line =
    written
      .slice(0, firstStart)
      .split(/[\r\n]/)
      .at(-1) ?? "";
  const [gap, before, isInComment] = [written.slice(firstEnd), shown.slice(0, firstStart), text.isProgram];
  const last = Math.min(text.original.length, end + SHAPE_REACH);
  // A line's end is as far as can be seen, and a sentence is taken to go on after it.
  const after = text.original
    .slice(end, last)
    .replace(/[ \t]*[\r\n][^]*|`[^]*/, (rest) => (rest[0] === "`" ? "\ufffc" : " \ufffc"));
  return !text.isCode(start) && isDoubled({ first, second, gap, line, isInComment, before, after });
}

/** Whether a placeholder that touches the word may complete it, as in `repositor{end}`. */
function isStem(text: FilterText, word: string, end: number, vocabulary: Vocabulary): boolean {
  if (text.units[end] !== 0x20 || text.original.charCodeAt(end) === 0x20) return false;
  return (
    PLACEHOLDER.test(text.original.slice(end, end + 2)) &&
    ENDINGS.some((ending) => vocabulary.verdictOn(word + ending) !== Verdict.Misspelled)
  );
}

function shapeAt(text: FilterText, word: string, start: number, end: number, rules: NoteRules): Shape {
  const { units, length } = text;
  if (rules.skipsCode && isStem(text, word, end, rules.vocabulary)) return Shape.Code;
  // Between spaces, only a word with a capital takes its shape from its neighbours.
  if (start > 0 && units[start - 1] === 0x20 && units[end] === 0x20 && !isUpper(word.charCodeAt(0)))
    return shapeOf(word, " ", " ", rules);
  const before = visible(text.slice(Math.max(0, start - SHAPE_REACH), start)) || "\n";
  return shapeOf(word, before, visible(text.slice(end, Math.min(length, end + SHAPE_REACH))), rules);
}

export function notesOn(text: FilterText, tail: Tail, rules: NoteRules): Notes {
  const { vocabulary } = rules;
  const { length } = text.original;
  const tally = { ...NO_TALLY };
  const [suspects, places, doubled]: [Suspect[], number[], number[]] = [[], [], []];
  for (const scanner = new Scanner(text); scanner.next(vocabulary, true);) {
    const { word, start, end } = scanner;
    const shape = shapeAt(text, word, start, end, rules);
    const suspect = shape < Shape.Code ? rules.suspect(word, shape) : undefined;
    if (shape >= Shape.MixedCase) tally.shaped++;
    else if (suspect) tally.unknown++;
    if (!suspect) continue;
    suspects.push(suspect);
    places.push(start, end);
  }
  const kernel = kernelOf(vocabulary.platform, length);
  const repeats = count(text, vocabulary.kinds, tally, kernel);
  for (let at = 0; rules.findsDoubled && at < repeats.length; at += 2) {
    const [start, end] = [repeats[at], repeats[at + 1]];
    if (
      isRepetition(text, tail, start, end) &&
      vocabulary.verdictOn(text.slice(start, end)) !== Verdict.Misspelled
    )
      doubled.push(start, end);
  }
  const { names, mentions } = rules.findsNames ? rules.codeNames.termsIn(text, kernel) : NO_CODE_TERMS;
  const from = Math.max(0, length - TAIL_LENGTH);
  return {
    // A list that has grown has room to spare.
    suspects: suspects.slice(),
    places: places.length > FEW_PLACES ? Int32Array.from(places) : places.slice(),
    doubled,
    names,
    mentions,
    ignored: ignoredWordsOf(text).map(termOf),
    tally,
    tail: { written: text.original.slice(from), shown: text.slice(from, length) },
  };
}
