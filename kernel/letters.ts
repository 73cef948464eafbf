/** Turns a window of text into a code for each unit, and a list of its runs of letters, 64 units at a time. */
import { CODES, KINDS, RUNS, TEXT } from "./layout";

/** `CharacterKind` and `FIRST_CODE`, in engine/text/alphabet.ts. What is below MARK may be a letter, and has no code. */
export const UNCODED = 1;
export const MARK = 3;
export const JOINER = 5;
export const TIE = 7;
export const OTHER = 8;
export const FIRST_CODE = 9;

export function unitAt(at: i32): i32 {
  return load<u16>(2 * at, TEXT);
}

export function kindAt(at: i32): i32 {
  return load<u8>(unitAt(at), KINDS);
}

function lettersByTable(at: i32): i32 {
  for (let unit = at; unit < at + 16; unit++) store<u8>(unit, max(kindAt(unit), UNCODED), CODES);
  const places = i8x16.sub(v128.load(at, CODES), i8x16.splat(<i8>MARK));
  return i8x16.bitmask(i8x16.ge_u(places, i8x16.splat(<i8>(FIRST_CODE - MARK))));
}

/** Writes the codes of sixteen units, and gives a bit for each that may be a letter. In ASCII a letter is its own code. */
function lettersAt(at: i32, asciiLetters: i32): u64 {
  const first = v128.load(2 * at, TEXT);
  const second = v128.load(2 * at, TEXT + 16);
  if (v128.any_true(i16x8.shr_u(v128.or(first, second), 7))) return lettersByTable(at);
  const bytes = i8x16.narrow_i16x8_u(first, second);
  v128.store(at, bytes, CODES);
  // This moves the small letters to the lowest of the signed bytes.
  const moved = i8x16.add(v128.or(bytes, i8x16.splat(0x20)), i8x16.splat(0x1f));
  return i8x16.bitmask(i8x16.lt_s(moved, i8x16.splat(-128 + 26))) & asciiLetters;
}

/** Adds to the `size` bytes of RUNS a place for each bit, from `at` on. It gives the new size. */
export function addEdges(edges: u64, at: i32, size: i32): i32 {
  const next = size + 2 * <i32>popcnt(edges);
  // Four at a time, whether or not there are so many: the processor could not predict where to stop.
  for (; size < next; size += 8) {
    store<u16>(size, at + <i32>ctz(edges), RUNS);
    store<u16>(size, at + <i32>ctz((edges &= edges - 1)), RUNS + 2);
    store<u16>(size, at + <i32>ctz((edges &= edges - 1)), RUNS + 4);
    store<u16>(size, at + <i32>ctz((edges &= edges - 1)), RUNS + 6);
    edges &= edges - 1;
  }
  return next;
}

/** Takes the first `length` units of TEXT, and gives the size of RUNS in bytes. */
export function findRuns(length: i32): i32 {
  const asciiLetters = <i32>load<u8>(KINDS + 0x61) >= FIRST_CODE ? -1 : 0;
  memory.fill(TEXT + 2 * length, 0, 128);
  let size = 0;
  let before: u64 = 0;
  for (let at = 0; at <= length; at += 64) {
    const letters =
      inline.always(lettersAt(at, asciiLetters)) |
      (inline.always(lettersAt(at + 16, asciiLetters)) << 16) |
      (inline.always(lettersAt(at + 32, asciiLetters)) << 32) |
      (inline.always(lettersAt(at + 48, asciiLetters)) << 48);
    size = inline.always(addEdges(letters ^ ((letters << 1) | before), at, size));
    before = letters >>> 63;
  }
  return size;
}
