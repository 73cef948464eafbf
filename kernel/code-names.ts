/**
 * Lists the different names in a passage's hidden code, each with 64 bits of hash, for engine/lint/code-names.ts.
 * The first half of TEXT is the passage as it is written, and the second half as the filters have left it.
 */
import { CODES, LATEST_NAMES, LATEST_NAMES_SIZE, MASKS, RUNS, TEXT, WINDOW, WRONG_WORDS } from "./layout";
import { addEdges } from "./letters";
import { areWithin } from "./units";

const LONGEST_NAME = 48;

/** Letters, and what may be in a run of base 64, if they are hidden. */
function areOfNames(at: i32): v128 {
  const units = v128.load(2 * at, TEXT);
  const letters = v128.or(
    areWithin(v128.or(units, i16x8.splat(0x20)), 0x61, 0x7b),
    areWithin(units, 0xc0, 0x2000),
  );
  const others = v128.or(areWithin(units, 0x30, 0x3a), i16x8.eq(units, i16x8.splat(0x2b)));
  return v128.and(v128.or(letters, others), i16x8.eq(v128.load(2 * at, TEXT + WINDOW), i16x8.splat(0x20)));
}

/** A bit for each of sixteen units. */
function namesAt(at: i32): u64 {
  const bytes = i8x16.narrow_i16x8_s(inline.always(areOfNames(at)), inline.always(areOfNames(at + 8)));
  return i8x16.bitmask(v128.and(bytes, v128.load(at, CODES)));
}

function findNameRuns(length: i32, ranges: i32): i32 {
  memory.fill(CODES, 0, length + 64);
  for (let range = 0; range < 4 * ranges; range += 4) {
    const start = <i32>load<u16>(range, RUNS);
    const end = min(<i32>load<u16>(range, RUNS + 2), length);
    if (start < end) memory.fill(CODES + start, 0xff, end - start);
  }
  let size = 0;
  let before: u64 = 0;
  for (let at = 0; at <= length; at += 64) {
    const names =
      namesAt(at) | (namesAt(at + 16) << 16) | (namesAt(at + 32) << 32) | (namesAt(at + 48) << 48);
    size = inline.always(addEdges(names ^ ((names << 1) | before), at, size));
    before = names >>> 63;
  }
  return size;
}

function mixed(hash: u64, units: u64): u64 {
  const product = (hash ^ units) * 0x2545f4914f6cdd1d;
  return product ^ (product >>> 29);
}

function hashOf(start: i32, end: i32): u64 {
  let hash: u64 = 0;
  for (let at = start; at < end; at += 8) {
    const units = v128.and(v128.load(2 * at, TEXT), v128.load(16 - 2 * min(end - at, 8), MASKS));
    hash = mixed(mixed(hash, i64x2.extract_lane(units, 0)), i64x2.extract_lane(units, 1));
  }
  return hash;
}

/** RUNS has the ranges of code. It puts each name's start, end and hash in WRONG_WORDS, and gives their number. A few come twice. */
export function findCodeNames(length: i32, ranges: i32): i32 {
  const runsSize = findNameRuns(length, ranges);
  memory.fill(LATEST_NAMES, 0, LATEST_NAMES_SIZE);
  let count = 0;
  for (let run = 0; run < runsSize; run += 4) {
    const start = <i32>load<u16>(run, RUNS);
    const end = <i32>load<u16>(run, RUNS + 2);
    if (end - start > LONGEST_NAME) continue;
    const hash = inline.always(hashOf(start, end));
    const latest = (<u32>(hash >>> 32)) & (LATEST_NAMES_SIZE - 8);
    store<u32>(12 * count, load<u32>(run, RUNS), WRONG_WORDS);
    store<u64>(12 * count, hash, WRONG_WORDS + 4);
    count += (<i32>(end - start > 1)) & (<i32>(load<u64>(latest, LATEST_NAMES) != hash));
    store<u64>(latest, hash, LATEST_NAMES);
  }
  return count;
}
