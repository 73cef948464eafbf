/** Every verdict that the engine has been asked for, in a hash table that grows. */
import { areEqual, ENTRY, homeOf, isEmpty, keyAt, put } from "./keys";
import { TABLES } from "./layout";

/** A page of memory costs more to touch for the first time than a hundred words do to look up, so it starts small. */
const FIRST_SIZE: u32 = ENTRY << 13;
const LARGE_SIZE: u32 = ENTRY << 17;
const MOST_SIZE: u32 = ENTRY << 19;

let size = FIRST_SIZE;
let count: u32 = 0;

/** The key's entry, or the empty one where it belongs. */
export function find(key: v128): usize {
  let entry = TABLES + size + homeOf(key, size);
  while (!isEmpty(entry) && !areEqual(keyAt(entry), key))
    entry = entry + ENTRY < TABLES + 2 * size ? entry + ENTRY : TABLES + size;
  return entry;
}

/** For a key that it lacks. A table that is full takes no more. */
export function add(key: v128, verdict: i32): void {
  if (isFull()) return;
  if (count * ENTRY * 4 >= size * 3) grow();
  count++;
  put(find(key), key, verdict);
}

export function isFull(): bool {
  return count * ENTRY * 2 >= MOST_SIZE;
}

export function emptyTable(): void {
  size = FIRST_SIZE;
  count = 0;
  memory.fill(TABLES + size, 0, size);
}

function grow(): void {
  const oldSize = size;
  size *= size < LARGE_SIZE ? 4 : 2;
  memory.fill(TABLES + size, 0, size);
  for (let old = TABLES + oldSize; old < TABLES + 2 * oldSize; old += ENTRY)
    if (!isEmpty(old)) v128.store(find(keyAt(old)), v128.load(old));
}
