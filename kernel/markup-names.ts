/** What the engine has said of the names of elements, attributes and references. A name is up to eight bytes, packed. */
import { NAMES, NAMES_SIZE } from "./layout";

const ENTRY: u32 = 16;

function entryOf(name: u64): usize {
  let at = (<u32>((name * 0x2545f4914f6cdd1d) >>> 48)) & (NAMES_SIZE - ENTRY);
  while (load<u64>(at, NAMES) != name && load<u64>(at, NAMES) != 0) at = (at + ENTRY) % NAMES_SIZE;
  return NAMES + at;
}

export function meaningOf(name: u64): i32 {
  return load<i32>(inline.always(entryOf(name)), 8);
}

export function forgetNames(): void {
  memory.fill(NAMES, 0, NAMES_SIZE);
}

/** It adds to the bits that the name has. The caller keeps the table from filling up. */
export function learnName(high: u32, low: u32, meaning: i32): void {
  const name = ((<u64>high) << 32) | low;
  store<i32>(entryOf(name), meaningOf(name) | meaning, 8);
  store<u64>(entryOf(name), name);
}
