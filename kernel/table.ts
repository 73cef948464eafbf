/**
 * The words on which the engine has given its verdict.
 *
 * An entry is sixteen bytes: the codes of up to 15 letters, and a mark, which is its vocabulary's tag with the lowest
 * bit set if the word is wrong. So finding a word takes two loads, and no loop over its letters.
 */
import { MASKS, TABLES } from "./layout";

export const LONGEST = 15;

const ENTRY: u32 = 16;
/** A page of memory costs more to touch for the first time than a hundred words do to look up, so it starts small. */
const FIRST_SIZE: u32 = ENTRY << 13;
const LARGE_SIZE: u32 = ENTRY << 17;
const MOST_SIZE: u32 = ENTRY << 19;
const WRONG_BIT: u64 = 1 << 56;

let size = FIRST_SIZE;
let count: u32 = 0;

memory.fill(MASKS, 0xff, 16);
clear();

/** The two halves of the key of `length` codes. `tag` is even, and not 0. */
export function lowOf(codes: usize, length: i32): u64 {
  return load<u64>(codes) & load<u64>(MASKS + 16 - length);
}

export function highOf(codes: usize, length: i32, tag: i32): u64 {
  return (load<u64>(codes, 8) & load<u64>(MASKS + 24 - length)) | ((<u64>tag) << 56);
}

/** The entry at which the search for a key begins. */
export function homeOf(low: u64, high: u64): usize {
  const folded = low ^ (high * 0x2545f491);
  return TABLES + (size | ((<u32>(((folded ^ (folded >>> 32)) * 0x13c6ef372fe94f) >>> 32)) & (size - ENTRY)));
}

/** Whether the entry has that key, and says that it is right. */
export function isRightAt(entry: usize, low: u64, high: u64): bool {
  return ((load<u64>(entry) ^ low) | (load<u64>(entry, 8) ^ high)) == 0;
}

/** The key's entry, or the empty one where it belongs. */
function probe(low: u64, high: u64): usize {
  let entry = homeOf(low, high);
  while (markOf(entry) != 0 && ((load<u64>(entry) ^ low) | ((load<u64>(entry, 8) & ~WRONG_BIT) ^ high)) != 0)
    entry = entry + ENTRY < TABLES + 2 * size ? entry + ENTRY : TABLES + size;
  return entry;
}

/** The key's mark, or 0. It moves the entry to its home, so that a common word is nearly always there. */
export function find(low: u64, high: u64): i32 {
  const home = homeOf(low, high);
  const entry = inline.always(probe(low, high));
  const mark = markOf(entry);
  if (mark != 0 && entry != home) {
    const displaced = v128.load(home);
    v128.store(home, v128.load(entry));
    v128.store(entry, displaced);
  }
  return mark;
}

/** 0 if the entry is empty. */
function markOf(entry: usize): i32 {
  return load<u8>(entry, LONGEST);
}

/** A table that is full takes no more. */
export function add(low: u64, high: u64, isWrong: bool): void {
  if (isFull()) return;
  if (count * ENTRY * 8 >= size * 5) grow();
  const entry = inline.always(probe(low, high));
  if (markOf(entry) == 0) count++;
  store<u64>(entry, low);
  store<u64>(entry, isWrong ? high | WRONG_BIT : high, 8);
}

export function isFull(): bool {
  return count * ENTRY * 2 >= MOST_SIZE;
}

export function clear(): void {
  size = FIRST_SIZE;
  count = 0;
  memory.fill(TABLES + size, 0, size);
}

function grow(): void {
  const oldSize = size;
  size *= size < LARGE_SIZE ? 4 : 2;
  memory.fill(TABLES + size, 0, size);
  for (let old = TABLES + oldSize; old < TABLES + 2 * oldSize; old += ENTRY) {
    const high = load<u64>(old, 8);
    if (high != 0) v128.store(inline.always(probe(load<u64>(old), high & ~WRONG_BIT)), v128.load(old));
  }
}
