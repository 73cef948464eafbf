/**
 * Passes over the words that are known to be right. It is AssemblyScript, which the build compiles to WebAssembly.
 *
 * It makes no verdict. It stops at every word on which the engine has given none, and wherever the rules of
 * engine/document/scanner.ts might find another word than it does. Start reading at `skip`.
 */
import { CODES, RUNS, SCRATCH, STOP, TEXT, WRONG_WORDS } from "./layout";
import { findRuns, FIRST_CODE, JOINER, kindAt, MARK, OTHER, TIE, unitAt } from "./letters";
import { add, find, highOf, homeOf, isRightAt, LONGEST, lowOf } from "./table";

export { KINDS, STOP, TEXT, WINDOW, WRONG_WORDS } from "./layout";
export { clear, isFull } from "./table";

/** Codes that no letter has: for the two joiners that a key may have, and to begin the key of a word with its ties. */
const APOSTROPHE = 3;
const TYPOGRAPHIC_APOSTROPHE = 4;
const WITH_TIES = 5;

/** `Stop`, in engine/document/kernel.ts. */
const END = 0;
const WRONG = 1;
const UNSEEN_WITH_TIES = 2;
const UNSEEN = 3;
const UNCLEAR = 4;
/** No reason to stop. */
const RIGHT = -1;

let length = 0;
let tag = 0;
/** In bytes: the size of RUNS, and the place in it of the next run. */
let runsSize = 0;
let nextRun = 0;
/** The key that `remember` is for. */
let unseenLow: u64 = 0;
let unseenHigh: u64 = 0;

/** Prepares the first `count` units of TEXT, for the vocabulary that has `newTag`. */
export function begin(count: i32, newTag: i32): void {
  length = count;
  tag = newTag;
  runsSize = findRuns(count);
  nextRun = 0;
}

function startOf(run: i32): i32 {
  return load<u16>(run, RUNS);
}

function endOf(run: i32): i32 {
  return load<u16>(run, RUNS + 2);
}

function stop(start: i32, end: i32, reason: i32): i32 {
  store<i32>(STOP, start);
  store<i32>(STOP, end, 4);
  return reason;
}

/** Whether a word ends there for certain: nothing follows it that could be part of it, or link it to another. */
function endsPlainly(end: i32): bool {
  const kind = kindAt(end);
  return kind >= TIE || (kind == JOINER && kindAt(end + 1) >= JOINER && kindAt(end + 1) < FIRST_CODE);
}

function hasAllCodes(start: i32, end: i32): bool {
  const uncoded = i8x16.bitmask(i8x16.lt_u(v128.load(start, CODES), i8x16.splat(<i8>MARK)));
  return (uncoded & ((1 << (end - start)) - 1)) == 0;
}

function lookUp(codes: usize, size: i32, ifUnseen: i32): i32 {
  const mark = find((unseenLow = lowOf(codes, size)), (unseenHigh = highOf(codes, size, tag)));
  return mark == 0 ? ifUnseen : mark == tag ? RIGHT : WRONG;
}

/** A wrong word may be part of a right one, such as "21st". That depends on its place in all that is tied together. */
function judgeWithTies(start: i32, end: i32): i32 {
  let from = start;
  let to = end;
  while (from > 0 && end - from <= LONGEST && kindAt(from - 1) != OTHER) from--;
  while (to < length && to - from <= LONGEST && kindAt(to) != OTHER) to++;
  if (to - from > LONGEST - 2 || from == 0 || to >= length) return UNCLEAR;
  store<u16>(SCRATCH, WITH_TIES | ((start - from) << 8));
  for (let at = from; at < to; at++) {
    if (unitAt(at) >= 0x80) return UNCLEAR;
    store<u8>(at - from, unitAt(at), SCRATCH + 2);
  }
  return lookUp(SCRATCH, to - from + 2, UNSEEN_WITH_TIES);
}

/** Judges the word that begins with the next run, which may go on past apostrophes. */
function judge(): i32 {
  const start = startOf(nextRun);
  let end = endOf(nextRun);
  for (
    nextRun += 4;
    nextRun < runsSize && startOf(nextRun) == end + 1 && kindAt(end) == JOINER;
    nextRun += 4
  ) {
    if (unitAt(end) != 0x27 && unitAt(end) != 0x2019) break;
    store<u8>(end, unitAt(end) == 0x27 ? APOSTROPHE : TYPOGRAPHIC_APOSTROPHE, CODES);
    end = endOf(nextRun);
  }
  if (end - start > LONGEST || end + 2 > length || !endsPlainly(end) || !hasAllCodes(start, end))
    return stop(start, end, UNCLEAR);
  const verdict = lookUp(CODES + start, end - start, UNSEEN);
  const isTied = verdict == WRONG && (kindAt(start - 1) != OTHER || kindAt(end) != OTHER);
  return stop(start, end, isTied ? judgeWithTies(start, end) : verdict);
}

/** Where checking a document spends its time: it passes each run that is a right word by itself. */
function passRightRuns(): void {
  const ownTag = tag;
  const last = runsSize - 4;
  let run = nextRun;
  for (; run < last; run += 4) {
    const codes = CODES + startOf(run);
    const size = endOf(run) - startOf(run);
    if (size > LONGEST || kindAt(endOf(run)) < TIE) break;
    const low = lowOf(codes, size);
    const high = highOf(codes, size, ownTag);
    if (!isRightAt(inline.always(homeOf(low, high)), low, high)) break;
  }
  nextRun = run;
}

function collect(start: i32, end: i32): void {
  const at = load<i32>(STOP, 8);
  v128.store(2 * at, v128.load(2 * start, TEXT), WRONG_WORDS);
  v128.store(2 * at, v128.load(2 * start, TEXT + 16), WRONG_WORDS + 16);
  store<u16>(2 * (at + end - start), 0x0a, WRONG_WORDS);
  store<i32>(STOP, at + end - start + 1, 8);
}

/**
 * Goes on from `at`, which is at least 1, and says why it has stopped. STOP says where. If it `collects`, it puts the
 * words that are known to be wrong in WRONG_WORDS and does not stop for them.
 */
export function skip(at: i32, collects: bool): i32 {
  while (nextRun < runsSize && endOf(nextRun) <= at) nextRun += 4;
  if (nextRun < runsSize && startOf(nextRun) < at) return stop(at, endOf(nextRun), UNCLEAR);
  while (nextRun < runsSize) {
    passRightRuns();
    const first = nextRun;
    const reason = judge();
    if (reason == WRONG && collects) collect(load<i32>(STOP), load<i32>(STOP, 4));
    else if (reason != RIGHT) {
      // The caller may come back before the end of the range.
      nextRun = first;
      return reason;
    }
  }
  return stop(length, length, END);
}

/** Takes the engine's verdict on the unseen word at which it has just stopped. */
export function remember(isWrong: bool): void {
  add(unseenLow, unseenHigh, isWrong);
}

/** Takes right words from the first `size` bytes of TEXT. They have ASCII letters and apostrophes, and each ends a line. */
export function learn(size: i32, newTag: i32): void {
  for (let at = 0; at < size;) {
    const bytes = v128.load(at, TEXT);
    const end = ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(0x0a))));
    if (end > LONGEST) return;
    v128.store(
      SCRATCH,
      v128.bitselect(i8x16.splat(<i8>APOSTROPHE), bytes, i8x16.eq(bytes, i8x16.splat(0x27))),
    );
    add(lowOf(SCRATCH, end), highOf(SCRATCH, end, newTag), false);
    at += end + 1;
  }
}
