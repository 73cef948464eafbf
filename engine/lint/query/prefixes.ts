/** The words of a dictionary that a row of letters begins with, exactly or with one slip. */
import type { Dictionary } from "../../dictionary/format/dictionary.ts";
import { RARITY_UNITS } from "../../dictionary/format/stem-table.ts";
import { NO_NODE, ROOT } from "../../dictionary/format/trie.ts";
import { Trait } from "../../dictionary/source.ts";

/** In nats. `doubling` is also that of an apostrophe. */
export type SlipCosts = Readonly<
  Record<"swap" | "doubling" | "omission" | "insertion" | "substitution", number>
>;

export interface PrefixSearch {
  /** In lower case. */
  readonly letters: string;
  /** For each letter, whether a slip may be there. */
  readonly mayErr: readonly boolean[];
  readonly costs: SlipCosts;
  /** `cost` is of the word's rarity and its slip, in nats. */
  found(end: number, word: string, cost: number, hasSlip: boolean): void;
}

const SHORTEST_WITH_A_SLIP = 3;
/** In nats. A word with a slip that costs more than this explains too few letters to be part of a good reading. */
const WORTH = { base: 6, letter: 3.2 };
const APOSTROPHE = 0x27;

/** With `rarity`, every word counts as that rare. */
export function findPrefixes(
  dictionary: Dictionary,
  start: number,
  search: PrefixSearch,
  rarity?: number,
): void {
  const { letters, mayErr, costs } = search;
  const { trie, rarity: rarities } = dictionary.stems;
  const { labels, firstChild, firstValue } = trie;

  /** Goes on exactly from `from`. The word has the letters up to `cut`, and then `first` and `second` where they are not 0. */
  const follow = (origin: number, from: number, slip: number, cut: number, first = 0, second = 0): void => {
    const barred = Trait.Forbidden | Trait.OnlyInCompound | (slip > 0 ? Trait.NotSuggested : 0);
    for (let node = origin, at = from; node !== NO_NODE; node = trie.child(node, letters.charCodeAt(at++))) {
      let least = Infinity;
      for (let entry = firstValue[node]; entry < firstValue[node + 1]; entry++)
        if ((dictionary.traitsOf(entry) & barred) === 0)
          least = Math.min(least, slip + (rarity ?? rarities[entry] / RARITY_UNITS));
      const length = at - start;
      if (
        slip > 0
          ? length >= SHORTEST_WITH_A_SLIP && least < WORTH.base + WORTH.letter * length
          : least < Infinity
      ) {
        const put = (first ? String.fromCharCode(first) : "") + (second ? String.fromCharCode(second) : "");
        search.found(at, letters.slice(start, cut) + put + letters.slice(from, at), least, slip > 0);
      }
      if (at === letters.length) return;
    }
  };

  follow(ROOT, start, 0, start);
  for (
    let node = ROOT, at = start;
    node !== NO_NODE && at <= letters.length;
    node = trie.child(node, letters.charCodeAt(at++))
  ) {
    const isWrong = mayErr[at];
    if (!isWrong && !(at > start && mayErr[at - 1])) continue;
    const [here, next] = [letters.charCodeAt(at), letters.charCodeAt(at + 1)];
    const previous = at > start ? letters.charCodeAt(at - 1) : 0;
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      const letter = labels[child];
      if (letter === here) continue;
      follow(
        child,
        at,
        letter === previous || letter === APOSTROPHE ? costs.doubling : costs.omission,
        at,
        letter,
      );
      if (!isWrong) continue;
      follow(child, at + 1, costs.substitution, at, letter);
      if (letter === next) follow(trie.child(child, here), at + 2, costs.swap, at, letter, here);
    }
    if (isWrong && here !== next)
      follow(node, at + 1, here === previous ? costs.doubling : costs.insertion, at);
  }
}
