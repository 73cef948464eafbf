/** Completes a prefix: a walk of the stem trie beneath it, the commonest branch first. */
import type { Lexicon } from "../check/lexicon.ts";
import { formsOfEntry } from "../dictionary/forms.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { lower } from "../text/casing.ts";
import type { Candidate } from "./candidates.ts";

/** How far back from the prefix's end a stem may part from it, with an ending making up the rest. */
const LONGEST_ENDING = 6;
/** Stems whose forms are spelled out, beyond one for each word wanted. */
const SPARE_STEMS = 60;

interface Branch {
  readonly node: number;
  readonly key: string;
  /** Of the node, or of the entry when this stands for one. */
  readonly rarity: number;
  readonly entry?: number;
}

/** The entries beneath `top`, the commonest first. A node is at least as common as any word beneath it. */
function* commonestBeneath(
  { dictionary: { stems } }: Lexicon,
  top: number,
  topKey: string,
): Generator<Required<Branch>> {
  const { trie } = stems;
  const byRarity: Branch[][] = [];
  let level = stems.nodeRarity[top];
  const add = (branch: Branch): unknown => (byRarity[Math.max(level, branch.rarity)] ??= []).push(branch);
  add({ node: top, key: topKey, rarity: level });
  for (; level < byRarity.length; level++) {
    for (const { node, key, rarity, entry } of byRarity[level] ?? []) {
      if (entry !== undefined) {
        yield { node, key, rarity, entry };
        continue;
      }
      for (let value = trie.firstValue[node]; value < trie.firstValue[node + 1]; value++)
        add({ node, key, rarity: stems.rarity[value], entry: value });
      for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++) {
        add({
          node: child,
          key: key + String.fromCharCode(trie.labels[child]),
          rarity: stems.nodeRarity[child],
        });
      }
    }
  }
}

/** At least `wanted` words that begin with `prefix`, if there are so many, scored by their rarity. */
export function completions(lexicon: Lexicon, prefix: string, wanted: number): Candidate[] {
  const { dictionary } = lexicon;
  const key = lower(dictionary.listed(prefix), lexicon.turkic);
  const found = new Map<string, number>();
  const shortest = dictionary.isPlain
    ? key.length
    : Math.max(Math.min(1, key.length), key.length - LONGEST_ENDING);
  for (let length = key.length; length >= shortest && found.size < wanted; length--) {
    const top = dictionary.stems.trie.descend(ROOT, key.slice(0, length));
    if (top === NO_NODE) continue;
    let stemsLeft = dictionary.isPlain ? Infinity : wanted + SPARE_STEMS;
    for (const branch of commonestBeneath(lexicon, top, key.slice(0, length))) {
      if (found.size >= wanted || stemsLeft-- === 0) break;
      for (const form of formsOfEntry(dictionary, branch.entry, branch.key)) {
        if (!found.has(form) && lower(form, lexicon.turkic).startsWith(key) && lexicon.offers(form))
          found.set(form, branch.rarity);
      }
    }
  }
  return Array.from(found, ([word, score]) => ({ word: dictionary.written(word), score }));
}
