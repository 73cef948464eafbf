/**
 * The suffix rules read forwards, for the search that spells words out from left to right. A key is what
 * a rule strips, a mark, its flag, and what it appends. So from any place in a stem one joint walk finds
 * the rules that could take over there, and from there the search goes on in this trie as in the stems'.
 */
import type { Container, Sections } from "../dictionary/format/container.ts";
import { buildTrie } from "../dictionary/format/trie-builder.ts";
import { Trie } from "../dictionary/format/trie.ts";
import type { AffixRule } from "../dictionary/source.ts";
import { lower } from "../text/casing.ts";

export const END_OF_STRIP = 1;

/** A flag may be 0, and a label may not. */
export function flagLabel(flag: number): number {
  return flag + 1;
}

export function endingSections(suffixes: readonly AffixRule[]): Sections {
  const keys = suffixes.map(
    ({ strip, flag, append }) =>
      lower(strip) + String.fromCharCode(END_OF_STRIP, flagLabel(flag)) + lower(append),
  );
  const { trie, keyOfValue } = buildTrie(keys);
  return { ...trie.sections("endings"), "endings.rule": keyOfValue };
}

export interface Endings {
  readonly trie: Trie;
  /** The suffix rule of each value. */
  readonly rule: Uint32Array;
}

export function endingsOf(container: Container): Endings {
  return { trie: Trie.from(container, "endings"), rule: container.u32("endings.rule") };
}
