/**
 * Passes over the words that are known to be right. It is AssemblyScript, which the build compiles to WebAssembly.
 *
 * It makes no verdict. It asks about every word on which the engine has given none, and stops wherever the rules of
 * engine/document/scanner.ts might find another word than it does. Start reading at `skip`.
 */
import { cache, cachedVerdict, emptyCache, isCachedAsRight, NOT_CACHED } from "./cache";
import { RIGHT, verdictOn, verdictWithTies, WRONG, WRONG_ALONE } from "./engine";
import { isEmpty, keyOf, keyOfTag, LONGEST, verdictAt } from "./keys";
import { CODES, RUNS, SCRATCH, STOP } from "./layout";
import { findRuns, FIRST_CODE, JOINER, kindAt, MARK, OTHER, TIE, unitAt } from "./letters";
import { isRightWord } from "./right-words";
import { add, emptyTable, find } from "./table";
import { collect } from "./utf8";

export { findAddressMarks } from "./addresses";
export { findCodeNames } from "./code-names";
export { CODES, KINDS, RIGHT_WORDS, RIGHT_WORDS_SIZE, RUNS, STOP, TEXT, WINDOW, WRONG_WORDS } from "./layout";
export { hideTidyMarkup } from "./markup";
export { forgetNames, learnName } from "./markup-names";
export { isFull } from "./table";
export { tally } from "./tally";
export { decode } from "./utf8";

/** Codes that no letter has: for the two joiners that a key may have, and to begin the key of a word with its ties. */
const APOSTROPHE = 3;
const TYPOGRAPHIC_APOSTROPHE = 4;
const WITH_TIES = 5;

/** With WRONG, these are `Stop`, in engine/document/kernel.ts. */
const UNCLEAR = 3;
const END = 4;

let length = 0;
let tag = 0;
/** In bytes: the size of RUNS, and the place in it of the next run. */
let runsSize = 0;
let nextRun = 0;
let hasRightWords = false;

/** Prepares the first `count` units of TEXT, for the vocabulary that has `newTag`, and perhaps RIGHT_WORDS. */
export function begin(count: i32, newTag: i32, usesRightWords: bool): void {
  hasRightWords = usesRightWords;
  length = count;
  tag = newTag;
  runsSize = findRuns(count);
  nextRun = 0;
}

/** Forgets all verdicts. */
export function clear(): void {
  emptyTable();
  emptyCache();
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

/** The verdict on a word of the window, whose key is those codes: from the cache, the right words, the table or the engine. */
function lookUp(codes: usize, size: i32, start: i32, end: i32): i32 {
  const key = keyOf(codes, size, keyOfTag(tag));
  const cached = inline.always(cachedVerdict(key));
  if (cached != NOT_CACHED) return cached;
  let verdict = RIGHT;
  if (codes == SCRATCH || !hasRightWords || !isRightWord(start, end)) {
    const entry = find(key);
    if (!isEmpty(entry)) verdict = verdictAt(entry);
    else
      add(
        key,
        (verdict = codes == SCRATCH ? verdictWithTies(start, end) : verdictOn(start, end, hasRightWords)),
      );
  }
  cache(key, verdict);
  return verdict;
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
  return lookUp(SCRATCH, to - from + 2, start, end);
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
  const verdict = lookUp(CODES + start, end - start, start, end);
  if (verdict != WRONG_ALONE) return stop(start, end, verdict);
  const isTied = kindAt(start - 1) != OTHER || kindAt(end) != OTHER;
  return stop(start, end, isTied ? judgeWithTies(start, end) : WRONG);
}

/** Where checking a document spends its time: it passes each run that is a right word by itself. */
function passRightRuns(): void {
  const ofTag = keyOfTag(tag);
  const last = runsSize - 4;
  let run = nextRun;
  for (; run < last; run += 4) {
    const codes = CODES + startOf(run);
    const size = endOf(run) - startOf(run);
    if (size > LONGEST || kindAt(endOf(run)) < TIE) break;
    if (!inline.always(isCachedAsRight(keyOf(codes, size, ofTag)))) break;
  }
  nextRun = run;
}

/**
 * Goes on from `at`, which is at least 1, and says why it has stopped. STOP says where. If it `collects`, it puts the
 * words that are known to be wrong in WRONG_WORDS and does not stop for them.
 */
export function skip(at: i32, collects: bool): i32 {
  store<i32>(STOP, 0, 8);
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
