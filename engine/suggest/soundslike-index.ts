/**
 * The stems of a dictionary by their soundslike code, in a trie, and the search for codes within one edit
 * of a misspelling's. Codes that share a prefix share the work, as with Aspell's jump tables.
 */
import type { Container, Sections } from "../dictionary/format/container.ts";
import { MAX_RARITY } from "../dictionary/format/stem-table.ts";
import { buildTrie } from "../dictionary/format/trie-builder.ts";
import { NO_NODE, ROOT, Trie } from "../dictionary/format/trie.ts";
import type { PhoneticTable } from "../dictionary/source.ts";
import { Soundslike } from "./soundslike.ts";

/** How much rarer a word counts, in tenths of a nat, for a code that is one edit away. */
const EDIT_PENALTY = 60;

export function soundslikeSections(
  table: PhoneticTable,
  stems: readonly string[],
  stemOfEntry: Uint32Array,
  rarity: ArrayLike<number>,
): Sections {
  const soundslike = new Soundslike(table);
  const entries = Uint32Array.from(stemOfEntry.keys())
    .filter((entry) => rarity[entry] < MAX_RARITY)
    .sort((a, b) => rarity[a] - rarity[b] || a - b);
  const { trie, keyOfValue } = buildTrie(
    Array.from(entries, (entry) => soundslike.of(stems[stemOfEntry[entry]])),
  );
  return { ...trie.sections("sounds"), "sounds.entry": keyOfValue.map((index) => entries[index]) };
}

export interface Soundalike {
  readonly entry: number;
  readonly isExact: boolean;
  readonly score: number;
}

export class SoundslikeIndex {
  private readonly trie: Trie;
  /** A code's entries, the commonest first. */
  private readonly entry: Uint32Array;
  private found: Soundalike[] = [];
  private wanted = 0;

  constructor(
    container: Container,
    private readonly rarity: Uint8Array,
  ) {
    this.trie = Trie.from(container, "sounds");
    this.entry = container.u32("sounds.entry");
  }

  /** The `wanted` commonest entries that sound like `code`. */
  near(code: string, wanted: number): Soundalike[] {
    const { trie } = this;
    this.found = [];
    this.wanted = wanted;
    if (wanted === 0) return [];
    this.collect(this.along(ROOT, code, 0), true);
    for (
      let at = 0, node = ROOT;
      at <= code.length && node !== NO_NODE;
      node = trie.child(node, code.charCodeAt(at++))
    ) {
      const here = code.charCodeAt(at);
      if (at < code.length) this.collect(this.along(node, code, at + 1), false);
      for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++) {
        const label = trie.labels[child];
        if (label === here) continue;
        this.collect(this.along(child, code, at), false);
        if (at < code.length) this.collect(this.along(child, code, at + 1), false);
        if (label === code.charCodeAt(at + 1))
          this.collect(this.along(trie.child(child, here), code, at + 2), false);
      }
    }
    return this.found;
  }

  private along(node: number, code: string, from: number): number {
    for (let at = from; at < code.length && node !== NO_NODE; at++)
      node = this.trie.child(node, code.charCodeAt(at));
    return node;
  }

  private collect(node: number, isExact: boolean): void {
    if (node === NO_NODE) return;
    const { found, trie } = this;
    for (let value = trie.firstValue[node]; value < trie.firstValue[node + 1]; value++) {
      const entry = this.entry[value];
      const score = this.rarity[entry] + (isExact ? 0 : EDIT_PENALTY);
      if (found.length === this.wanted && score >= found[found.length - 1].score) return;
      let place = Math.min(found.length, this.wanted - 1);
      for (; place > 0 && found[place - 1].score > score; place--) found[place] = found[place - 1];
      found[place] = { entry, isExact, score };
    }
  }
}
