/**
 * The stems of a dictionary by their soundslike code, in a trie, and the search for codes within one edit
 * of a misspelling's. Codes that share a prefix share the work, as with Aspell's jump tables.
 */
import type { Container, Sections } from "../dictionary/format/container.ts";
import { MAX_RARITY } from "../dictionary/format/stem-table.ts";
import { buildTrie } from "../dictionary/format/trie-builder.ts";
import { Trie } from "../dictionary/format/trie.ts";
import type { PhoneticTable } from "../dictionary/source.ts";
import type { Boost } from "./beam.ts";
import { forEachNeighbour } from "./neighbours.ts";
import { Soundslike } from "./soundslike.ts";

/** How much rarer a word counts, in tenths of a nat, for a code that is one edit away. */
const EDIT_PENALTY = 60;
/** The head start in the search of a word that sounds just, or nearly, like the misspelling. */
const EXACT_BONUS = 100;
const NEAR_BONUS = 70;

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

export class SoundslikeIndex {
  private readonly trie: Trie;
  /** A code's entries, the commonest first. */
  private readonly entry: Uint32Array;

  constructor(
    container: Container,
    private readonly rarity: Uint8Array,
  ) {
    this.trie = Trie.from(container, "sounds");
    this.entry = container.u32("sounds.entry");
  }

  /** The `wanted` commonest entries that sound like `code`, or nearly. */
  near(code: string, wanted: number): Boost[] {
    const { trie } = this;
    const found: (Boost & { score: number })[] = [];
    if (wanted === 0) return found;
    forEachNeighbour(trie, code, (node, isExact) => {
      for (let value = trie.firstValue[node]; value < trie.firstValue[node + 1]; value++) {
        const entry = this.entry[value];
        const score = this.rarity[entry] + (isExact ? 0 : EDIT_PENALTY);
        if (found.length === wanted && score >= found[wanted - 1].score) return;
        let place = Math.min(found.length, wanted - 1);
        for (; place > 0 && found[place - 1].score > score; place--) found[place] = found[place - 1];
        found[place] = { entry, bonus: isExact ? EXACT_BONUS : NEAR_BONUS, score };
      }
    });
    return found;
  }
}
