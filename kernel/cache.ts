/**
 * The latest verdicts, in a room that is small enough for the processor's own cache. A key may be in either of two
 * neighbouring entries, so that two common words with one home do not keep pushing each other out.
 */
import { areEqual, ENTRY, homeOf, keyAt, put, verdictAt } from "./keys";
import { CACHE, CACHE_SIZE } from "./layout";

export const NOT_CACHED = -1;

function pairOf(key: v128): usize {
  return CACHE + (inline.always(homeOf(key, CACHE_SIZE)) & ~ENTRY);
}

/** It looks at both entries, since the processor could not predict in which the key is. */
export function isCachedAsRight(key: v128): bool {
  const pair = inline.always(pairOf(key));
  return ((<i32>areEqual(v128.load(pair), key)) | (<i32>areEqual(v128.load(pair, ENTRY), key))) != 0;
}

export function cachedVerdict(key: v128): i32 {
  const pair = inline.always(pairOf(key));
  if (areEqual(keyAt(pair), key)) return verdictAt(pair);
  return areEqual(keyAt(pair + ENTRY), key) ? verdictAt(pair + ENTRY) : NOT_CACHED;
}

export function cache(key: v128, verdict: i32): void {
  const pair = inline.always(pairOf(key));
  v128.store(pair + ENTRY, v128.load(pair));
  put(pair, key, verdict);
}

export function emptyCache(): void {
  memory.fill(CACHE, 0, CACHE_SIZE);
}
