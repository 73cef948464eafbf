/**
 * Finds the words of a filtered text and the verdict on each.
 *
 * Nearly all of a document is words that are known to be right, and the WebAssembly kernel passes over those.
 * `scan` is the whole of the rules, and takes each range at which the kernel stops. It also does without the kernel,
 * for short texts and where that cannot run. Then `skipToWord` packs each word while finding its end, and asks the
 * verdict cache, so a correct word that has been seen before costs no string and no lookup.
 */
import type { ByteBuilder } from "../../runtime/text/byte-builder.ts";
import { isHighSurrogate, isLowSurrogate } from "../../runtime/text/code-units.ts";
import { LONGEST_PACKED, type VerdictCache } from "../check/verdict-cache.ts";
import { Verdict, type Vocabulary } from "../check/vocabulary.ts";
import { FilterText, PADDING } from "../filters/filter-text.ts";
import { CharacterKind, type CharacterKinds, FIRST_CODE } from "../text/alphabet.ts";
import { visible } from "../text/unicode.ts";
import { Answer, type Judge, type Kernel, kernelOf, Stop } from "./kernel.ts";

/** How far to each side of a word its hyphens, dots and digits are followed. */
const WIDEST = 48;
const SPACE = 0x20;

/** The next place where a word may begin, past any that `cache` knows to be correct. It may be beyond `length`. */
function skipToWord(
  units: Uint16Array,
  at: number,
  length: number,
  table: Uint8Array,
  cache?: VerdictCache,
): number {
  while (at < length) {
    let code = table[units[at]];
    if (code < FIRST_CODE && code >= CharacterKind.Mark) {
      // Hidden markup is long runs of spaces.
      do at++;
      while (units[at] === SPACE);
      continue;
    }
    const start = at;
    let low = 0;
    let middle = 0;
    let high = 0;
    for (; code >= FIRST_CODE; code = table[units[++at]]) {
      high = (high << 8) | (middle >>> 24);
      middle = (middle << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    const isPacked = code >= CharacterKind.Tie && at - start <= LONGEST_PACKED;
    if (!isPacked || !cache || cache.getPacked(low, middle, high) <= Verdict.Misspelled) return start;
    // Nearly always a space follows, and going round the loop for it would cost as much as a short word.
    if (units[at] === SPACE) at++;
  }
  return at;
}

export interface SavedScanner {
  /** The filtered text, unless all of it has been gone through. */
  readonly units: Uint16Array | undefined;
  readonly at: number;
  readonly linkedEnd: number;
}

export class Scanner implements Judge {
  /** The word that was last found. */
  start = 0;
  end = 0;
  verdict = Verdict.Correct;

  /** The end of the last run of linked words that was looked at as a whole. */
  private linkedEnd = 0;
  /** How far the text has been gone through. */
  private at = 0;
  private readonly units: Uint16Array;
  private readonly length: number;
  private kinds!: CharacterKinds;
  private kernel: Kernel | undefined;
  private hasSoughtKernel = false;

  constructor(readonly text: FilterText) {
    this.units = text.units;
    this.length = text.length;
  }

  static restore({ units, at, linkedEnd }: SavedScanner, piece: string): Scanner {
    const scanner = new Scanner(new FilterText(piece));
    if (units) scanner.units.set(units);
    scanner.at = at;
    scanner.linkedEnd = linkedEnd;
    return scanner;
  }

  save(): SavedScanner {
    const { units, length, at, linkedEnd } = this;
    return { units: at < length ? units.slice(0, length) : undefined, at, linkedEnd };
  }

  /** The word as it reads. */
  get word(): string {
    return visible(this.text.slice(this.start, this.end));
  }

  /** Moves to the next word, or to the next that is misspelled. False at the end of the text. */
  next(vocabulary: Vocabulary, onlyMisspelled: boolean): boolean {
    this.kinds = vocabulary.kinds;
    const kernel = onlyMisspelled ? this.kernelFor(vocabulary) : undefined;
    return kernel ? this.scanWith(kernel, vocabulary) : this.scan(vocabulary, onlyMisspelled, this.length);
  }

  /** Adds all the misspelled words that are left to `lines`. Most are never made into strings. */
  list(vocabulary: Vocabulary, lines: ByteBuilder): void {
    const kernel = this.kernelFor(vocabulary);
    this.kinds = vocabulary.kinds;
    while (kernel ? this.scanWith(kernel, vocabulary, lines) : this.scan(vocabulary, true, this.length))
      lines.addText(`${this.word}\n`);
  }

  verdictOn(vocabulary: Vocabulary, start: number, end: number, isUnlisted: boolean): Answer {
    const word = this.text.slice(start, end);
    if (isUnlisted && vocabulary.isNowhere(word)) return Answer.Wrong;
    if (vocabulary.firstVerdictOn(word) !== Verdict.Misspelled) return Answer.Right;
    return vocabulary.mayBePartOfWord(word) ? Answer.WrongAlone : Answer.Wrong;
  }

  verdictWithTies(vocabulary: Vocabulary, start: number, end: number): Answer {
    return this.isPartOfCorrectWord(vocabulary, start, end) ? Answer.Right : Answer.Wrong;
  }

  private kernelFor({ platform }: Vocabulary): Kernel | undefined {
    if (this.hasSoughtKernel) return this.kernel;
    this.hasSoughtKernel = true;
    return (this.kernel = kernelOf(platform, this.length));
  }

  private scanWith(kernel: Kernel, vocabulary: Vocabulary, lines?: ByteBuilder): boolean {
    const { length } = this;
    while (this.at < length) {
      const stop = kernel.skip(this, this.at, vocabulary, lines);
      const { start, end } = kernel;
      if (stop === Stop.Wrong) return this.found(start, end, Verdict.Misspelled);
      this.at = start;
      if (stop === Stop.Unclear && this.scan(vocabulary, true, Math.min(end, length))) return true;
    }
    kernel.release();
    return false;
  }

  /** Goes through the words that begin before `limit`. */
  private scan(vocabulary: Vocabulary, onlyMisspelled: boolean, limit: number): boolean {
    const { units } = this;
    const { table } = this.kinds;
    while (this.at < limit) {
      const start = skipToWord(units, this.at, limit, table, onlyMisspelled ? vocabulary.cache : undefined);
      let end = (this.at = start);
      if (start >= limit) break;
      while (table[units[end]] >= FIRST_CODE) end++;
      if (table[units[end]] < CharacterKind.Tie) end = this.endOfWord(start, end);
      this.at = Math.max(end, start + 1);
      if (end === start) continue;
      const verdict = vocabulary.verdictOn(this.text.slice(start, end));
      if (verdict === Verdict.Misspelled && !this.isPartOfCorrectWord(vocabulary, start, end))
        return this.found(start, end, verdict);
      if (table[units[end]] === CharacterKind.Link && this.beginsWrongWhole(vocabulary, start, end))
        return this.found(start, this.linkedEnd, Verdict.Misspelled);
      if (!onlyMisspelled)
        return this.found(start, end, verdict === Verdict.Misspelled ? Verdict.Correct : verdict);
    }
    return false;
  }

  private found(start: number, end: number, verdict: Verdict): true {
    this.start = start;
    this.end = this.at = end;
    this.verdict = verdict;
    return true;
  }

  /** The code units of the letter at `at`, or 0 if it is no letter. */
  private letterAt(at: number): number {
    const { units, kinds } = this;
    const kind = kinds.of(units[at]);
    if (kind !== CharacterKind.Surrogate) return Number(kind === CharacterKind.Letter);
    const isPair = isHighSurrogate(units[at]) && isLowSurrogate(units[at + 1]);
    return isPair && kinds.isLetter(String.fromCharCode(units[at], units[at + 1])) ? 2 : 0;
  }

  /** Where the word that began at `start`, and has only plain letters up to `at`, ends. */
  private endOfWord(start: number, at: number): number {
    const { units, kinds } = this;
    let end = at;
    for (let hasJoiner = false; at < this.length;) {
      const letter = this.letterAt(at);
      const kind = kinds.of(units[at]);
      if (letter > 0) {
        end = at += letter;
        hasJoiner = false;
      } else if (end === start) break;
      else if (at === end && (kind === CharacterKind.Mark || units[at] === PADDING)) end = ++at;
      else if (kind === CharacterKind.Invisible) at++;
      else if (kind === CharacterKind.Joiner && !hasJoiner) {
        at++;
        hasJoiner = true;
      } else break;
    }
    return end;
  }

  /** A word may be right alone and wrong with those that are linked to it: "televisie-programma". */
  private beginsWrongWhole(vocabulary: Vocabulary, start: number, firstEnd: number): boolean {
    if (start < this.linkedEnd) return false;
    let end = firstEnd;
    while (this.kinds.of(this.units[end]) === CharacterKind.Link) {
      const next = this.endOfWord(end + 1, end + 1);
      if (next === end + 1) break;
      end = next;
    }
    this.linkedEnd = end;
    return (
      end > firstEnd &&
      vocabulary.isWrongWhole(this.text.slice(start, end)) &&
      !this.isPartOfCorrectWord(vocabulary, start, end)
    );
  }

  /**
   * A run of letters may be wrong alone and right with what it is tied to: "usw.", "21st", "Wi-Fi", "po'".
   * Trying that only after a miss keeps the loop the same for every language.
   */
  private isPartOfCorrectWord(vocabulary: Vocabulary, start: number, end: number): boolean {
    const before = this.tiedUnitAt(start - 1);
    const after = this.tiedUnitAt(end);
    if ((before | after) === 0) return false;
    const neighbours = (before | after) < 0x80 ? String.fromCharCode(before, after) : undefined;
    if (!vocabulary.mayBePartOfWord(this.text.slice(start, end), neighbours)) return false;
    const starts = this.boundariesFrom(start, -1);
    const ends = this.boundariesFrom(end, 1);
    for (const from of starts) {
      for (const to of ends) {
        if (to - from > end - start && vocabulary.verdictOn(this.text.slice(from, to)) !== Verdict.Misspelled)
          return true;
      }
    }
    return false;
  }

  /** The code unit at `at`, or 0 if it ties no word to another. */
  private tiedUnitAt(at: number): number {
    return at >= 0 && this.kinds.of(this.units[at]) !== CharacterKind.Other ? this.units[at] : 0;
  }

  /** Places where a wider word might begin or end: `edge` itself, past each of the next runs, and past them all. */
  private boundariesFrom(edge: number, direction: 1 | -1): number[] {
    const { units, kinds } = this;
    const classOf = (at: number): number => {
      const unit = units[direction > 0 ? at : at - 1];
      const kind = unit === undefined ? CharacterKind.Other : kinds.of(unit);
      const isDigit = unit >= 0x30 && unit <= 0x39;
      return kind === CharacterKind.Other || kind === CharacterKind.Surrogate
        ? 0
        : kind >= CharacterKind.Joiner && !isDigit
          ? 1
          : 2;
    };
    const boundaries = [edge];
    for (let at = edge; classOf(at) !== 0 && Math.abs(at - edge) < WIDEST;) {
      const runClass = classOf(at);
      do at += direction;
      while (runClass === 2 && classOf(at) === 2 && Math.abs(at - edge) < WIDEST);
      boundaries.push(at);
    }
    return boundaries.length > 5 ? [...boundaries.slice(0, 3), ...boundaries.slice(-2)] : boundaries;
  }
}

// spellwright:ignore televisie programma usw Wi
