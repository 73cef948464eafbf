/** Counts the words and the marks of a window, as engine/lint/tally.ts does. */
import { KINDS, RUNS, STOP, TEXT } from "./layout";
import { findRuns, FIRST_CODE, kindAt, MARK, UNCODED, unitAt } from "./letters";
import { areWithin } from "./units";

/** The place in STOP of each count. */
const WORDS = 0;
const SPACED = 4;
const OTHER_LETTERS = 8;
const MARKS = 12;

function isOtherLetter(unit: i32): bool {
  return (unit >= 0x370 && unit < 0x2000) || (unit >= 0x3040 && unit < 0xd800);
}

/** False if there is a unit of which KINDS does not tell whether it is a letter. */
function countMarks(length: i32): bool {
  let marks = 0;
  let otherLetters = 0;
  for (let at = 0; at < length; at += 8) {
    const units = v128.load(2 * at, TEXT);
    const letters = areWithin(v128.or(units, i16x8.splat(0x20)), 0x61, 0x7b);
    marks += popcnt(i16x8.bitmask(v128.andnot(areWithin(units, 0x21, 0x80), letters)));
    for (let rest = i16x8.bitmask(areWithin(units, 0, 0x80)) ^ 0xff; rest != 0; rest &= rest - 1) {
      const kind = kindAt(at + ctz(rest));
      if (kind < MARK && kind != UNCODED) return false;
      if (kind >= MARK && kind < FIRST_CODE && isOtherLetter(unitAt(at + ctz(rest)))) otherLetters++;
    }
  }
  store<i32>(STOP, otherLetters, OTHER_LETTERS);
  store<i32>(STOP, marks, MARKS);
  return true;
}

/** But for their case, in ASCII. */
function areAlike(first: i32, second: i32, size: i32): bool {
  for (let at = 0; at < size; at++) if ((unitAt(first + at) ^ unitAt(second + at)) & ~0x20) return false;
  return true;
}

/**
 * Takes the first `length` units of TEXT, of which the first is a zero. It leaves in RUNS only the first word and those
 * that repeat the one before, and gives their number. It gives -1 for a text that the engine must count itself.
 */
export function tally(length: i32): i32 {
  const runsSize = findRuns(length);
  if (<i32>load<u8>(KINDS + 0x61) < FIRST_CODE || !countMarks(length)) return -1;
  let words = 0;
  let spaced = 0;
  let repeats = 0;
  for (let run = 0, previous = 0, previousSize = 0; run < runsSize; run += 4) {
    const start = <i32>load<u16>(run, RUNS);
    const size = <i32>load<u16>(run, RUNS + 2) - start;
    // No branches, since the processor could predict none of them.
    const isWord = <i32>(size > 1);
    words += isWord;
    spaced += isWord & (<i32>(unitAt(start - 1) == 0x20)) & (<i32>(unitAt(start + size) == 0x20));
    const difference = (size ^ previousSize) | ((unitAt(start) ^ unitAt(previous)) & ~0x20);
    if (run == 0 || (difference == 0 && areAlike(previous, start, size)))
      store<u32>(4 * repeats++, load<u32>(run, RUNS), RUNS);
    previous = start;
    previousSize = size;
  }
  store<i32>(STOP, words, WORDS);
  store<i32>(STOP, spaced, SPACED);
  return repeats;
}
