/**
 * The suffix rules read forwards, for the search that spells words out from left to right. A key is what
 * a rule strips, a mark, its flag, and what it appends. So from any place in a stem one joint walk finds
 * the rules that could take over there, and from there the search goes on in this trie as in the stems'.
 */
import type { Sections } from "../dictionary/format/container.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { buildTrie } from "../dictionary/format/trie-builder.ts";
import { NO_NODE, ROOT, Trie } from "../dictionary/format/trie.ts";
import { type AffixRule, Trait } from "../dictionary/source.ts";
import { lower } from "../text/casing.ts";

/** The traits of a stem or an ending that is never suggested. */
export const UNFIT = Trait.Forbidden | Trait.NotSuggested | Trait.OnlyInCapitals;

const END_OF_STRIP = 1;
const MOST_REMEMBERED = 1 << 15;

/** A flag may be 0, and a label may not. */
function flagLabel(flag: number): number {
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

export class Endings {
  readonly trie: Trie;
  /** The suffix rule of each value. */
  private readonly rule: Uint32Array;
  /** Misspellings share their first letters, and it is the nodes near the root that are slow to work out. */
  private readonly stemCuts = new Map<number, readonly number[]>();
  private readonly endingCuts = new Map<number, readonly number[]>();
  private readonly starts = new Map<number, readonly number[]>();

  constructor(private readonly dictionary: Dictionary) {
    this.trie = Trie.from(dictionary.container, "endings");
    this.rule = dictionary.container.u32("endings.rule");
  }

  /** The flags that the ending with this value passes on. */
  flagSetOf(value: number): number {
    return this.dictionary.suffixes.continuation[this.rule[value]];
  }

  /** Pairs of an entry whose stem a rule could cut at `node`, and the node here where that rule's letters start. */
  cutsInStem(node: number): readonly number[] {
    const { trie, flagSet } = this.dictionary.stems;
    return remembered(this.stemCuts, node, () => this.cuts(trie, (value) => flagSet[value], node, ROOT, []));
  }

  /** The same for an outer ending. What it follows does not matter here, so each start comes once. */
  cutsInEnding(node: number): readonly number[] {
    if (this.dictionary.summary.continuedFlags.length === 0) return [];
    return remembered(this.endingCuts, node, () => {
      const starts = this.cuts(this.trie, (value) => this.flagSetOf(value), node, ROOT, []).filter(
        (_, at) => at % 2 === 1,
      );
      return [...new Set(starts)].flatMap((start) => [0, start]);
    });
  }

  /** Walks down from `node` in step with what the rules strip. */
  private cuts(
    trie: Trie,
    flagSetOf: (value: number) => number,
    node: number,
    stripNode: number,
    found: number[],
  ): number[] {
    const byFlag = trie.hasValues(node) ? this.trie.child(stripNode, END_OF_STRIP) : NO_NODE;
    for (
      let value = trie.firstValue[node];
      byFlag !== NO_NODE && value < trie.firstValue[node + 1];
      value++
    ) {
      for (const start of this.startsFor(flagSetOf(value), byFlag)) found.push(value, start);
    }
    for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++) {
      const next = this.trie.child(stripNode, trie.labels[child]);
      if (next !== NO_NODE) this.cuts(trie, flagSetOf, child, next, found);
    }
    return found;
  }

  private startsFor(flagSet: number, byFlag: number): readonly number[] {
    const { flags } = this.dictionary;
    if (flagSet === 0 || flags.traits[flagSet] & UNFIT) return [];
    return remembered(this.starts, flagSet * this.trie.labels.length + byFlag, () => {
      const starts: number[] = [];
      for (const flag of flags.flagsOf(flagSet)) {
        const start = this.trie.child(byFlag, flagLabel(flag));
        if (start !== NO_NODE) starts.push(start);
      }
      return starts;
    });
  }
}

function remembered<T>(known: Map<number, T>, key: number, make: () => T): T {
  let value = known.get(key);
  if (value === undefined) {
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(key, (value = make()));
  }
  return value;
}
