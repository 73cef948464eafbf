/**
 * A word as an entry of sixteen bytes: the codes of up to 15 letters, and a mark, which is its vocabulary's tag with the
 * verdict in its two lowest bits. So a word is compared as one vector, with no loop over its letters.
 */
import { MASKS } from "./layout";

export const LONGEST = 15;
export const ENTRY: u32 = 16;
const VERDICT = 3;

memory.fill(MASKS, 0xff, 16);

/** The key of no letters. `tag` is a multiple of 4, and not 0. */
export function keyOfTag(tag: i32): v128 {
  return i8x16.replace_lane(i8x16.splat(0), <u8>LONGEST, <i8>tag);
}

/** The key of `length` codes, which is also the entry that says that they are right. */
export function keyOf(codes: usize, length: i32, ofTag: v128): v128 {
  return v128.or(v128.and(v128.load(codes), v128.load(16 - length, MASKS)), ofTag);
}

/** The offset of a key's entry among `size` bytes of them. */
export function homeOf(key: v128, size: u32): u32 {
  const mixed = (i64x2.extract_lane(key, 0) ^ rotl<i64>(i64x2.extract_lane(key, 1), 4)) * 0x2545f4914f6cdd1d;
  return (<u32>(mixed >>> (clz(size) + 33))) & ~(ENTRY - 1);
}

export function keyAt(entry: usize): v128 {
  return v128.andnot(v128.load(entry), inline.always(keyOfTag(VERDICT)));
}

export function areEqual(a: v128, b: v128): bool {
  return !v128.any_true(v128.xor(a, b));
}

export function isEmpty(entry: usize): bool {
  return load<u8>(entry, LONGEST) == 0;
}

export function verdictAt(entry: usize): i32 {
  return load<u8>(entry, LONGEST) & VERDICT;
}

export function put(entry: usize, key: v128, verdict: i32): void {
  v128.store(entry, v128.or(key, inline.always(keyOfTag(verdict))));
}
