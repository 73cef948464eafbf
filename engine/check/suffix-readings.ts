/**
 * The ways to read a word as a listed stem and one suffix, by their letters alone. Whether flags, capitals and conditions
 * allow a reading is for the caller to say. Most words that are asked about have none, so a search allocates nothing.
 */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { Trait } from "../dictionary/source.ts";
import { lowerUnit } from "../text/casing.ts";

/** The suffixes that a search is for. */
export enum Suffixes {
  All = 1,
  /** Those that may stand inside a compound. */
  Linking = 2,
  /** Those that pass on flags, and so may have another after them. */
  Inner = 4,
  /** Those that may follow another. */
  Outer = 8,
}

const CLASSIFIED = 0x80;

export class SuffixReadings {
  /** For each reading of the last search: the stem's entry, the rule, and how many of the word's letters are the stem's. */
  readonly entry: number[] = [];
  readonly suffix: number[] = [];
  readonly kept: number[] = [];

  private readonly continued: ReadonlySet<number>;
  /** The `Suffixes` that each rule is among, and that any rule of each node is. Filled as nodes are met. */
  private readonly ofRule: Uint8Array;
  private readonly ofNode: Uint8Array;
  /** The stem trie's node after each number of a word's letters. */
  private readonly path: number[] = [ROOT];

  /** `leastKept` is the fewest letters that an affix may leave of a word. */
  constructor(
    private readonly dictionary: Dictionary,
    private readonly leastKept: number,
  ) {
    this.continued = new Set(dictionary.summary.continuedFlags);
    this.ofRule = new Uint8Array(dictionary.suffixes.size);
    this.ofNode = new Uint8Array(dictionary.suffixes.trie.labels.length);
  }

  /** Gives the number of readings. The shortest suffixes come first. */
  search(word: string, wanted: Suffixes): number {
    const { path, ofRule } = this;
    const { suffixes } = this.dictionary;
    const { trie } = suffixes;
    const stems = this.dictionary.stems.trie;
    let count = 0;
    let reach = -1;
    for (
      let kept = word.length, node = ROOT;
      kept >= this.leastKept && node !== NO_NODE;
      node = --kept < 0 ? NO_NODE : trie.child(node, word.charCodeAt(kept))
    ) {
      if (!this.hasAny(node, wanted)) continue;
      // The stem trie is walked once for all the rules, and each distinct strip goes on from there.
      if (reach < 0) reach = this.walk(word, kept);
      if (kept > reach) continue;
      let strip = -1;
      let stem = NO_NODE;
      for (let suffix = trie.firstValue[node], end = trie.firstValue[node + 1]; suffix < end; suffix++) {
        if (!(ofRule[suffix] & wanted)) continue;
        if (suffixes.strip[suffix] !== strip) {
          strip = suffixes.strip[suffix];
          stem = strip === 0 ? path[kept] : stems.descendFolded(path[kept], suffixes.stripOf(suffix));
        }
        if (stem === NO_NODE) continue;
        for (let entry = stems.firstValue[stem]; entry < stems.firstValue[stem + 1]; entry++) {
          this.entry[count] = entry;
          this.suffix[count] = suffix;
          this.kept[count++] = kept;
        }
      }
    }
    return count;
  }

  /** Whether a node of the suffix trie has any such rule. */
  hasAny(node: number, wanted: Suffixes): boolean {
    return ((this.ofNode[node] || this.classify(node)) & wanted) !== 0;
  }

  /** For a rule whose node `hasAny` has been asked about. */
  isAmong(suffix: number, wanted: Suffixes): boolean {
    return (this.ofRule[suffix] & wanted) !== 0;
  }

  /** Fills the path for at most `most` letters, and gives how many the stem trie has. */
  private walk(word: string, most: number): number {
    const { path } = this;
    const { trie } = this.dictionary.stems;
    let reach = 0;
    while (reach < most) {
      const next = trie.child(path[reach], lowerUnit(word.charCodeAt(reach)));
      if (next === NO_NODE) break;
      path[++reach] = next;
    }
    return reach;
  }

  private classify(node: number): number {
    const { suffixes, flags } = this.dictionary;
    let any = CLASSIFIED;
    for (let rule = suffixes.trie.firstValue[node]; rule < suffixes.trie.firstValue[node + 1]; rule++) {
      const passed = suffixes.continuation[rule];
      any |= this.ofRule[rule] =
        Suffixes.All |
        (flags.traits[passed] & Trait.CompoundPermit ? Suffixes.Linking : 0) |
        (passed !== 0 ? Suffixes.Inner : 0) |
        (this.continued.has(suffixes.flag[rule]) ? Suffixes.Outer : 0);
    }
    return (this.ofNode[node] = any);
  }
}
