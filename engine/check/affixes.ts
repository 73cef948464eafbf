/**
 * Finds the stem of an inflected word by taking affixes off it, which is how a dictionary of a hundred
 * thousand stems accepts many millions of forms without listing them.
 *
 * A word has at most one prefix and two suffixes. For each rule whose affix the word has, put back what
 * the rule stripped and look the result up: the stem must be there, and have the rule's flag. An affix can
 * pass on flags of its own, which license an outer suffix or an affix at the other end.
 * Start reading at `analyse`.
 */
import { NO_RULE } from "../dictionary/format/affix-table.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { Trait } from "../dictionary/source.ts";
import { lowerUnit } from "../text/casing.ts";

/** A word as an entry of the stem table and the rules that were applied to it. */
export interface Analysis {
  readonly entry: number;
  readonly prefix: number;
  /** The suffix next to the stem, and the one after it. */
  readonly suffix: number;
  readonly outerSuffix: number;
}

/** Where in a compound a word stands, which limits the affixes that it may have. */
export enum Place {
  Alone,
  /** Another part follows it. */
  Before,
  Last,
  /** In a compound, with affixes allowed at both ends. */
  Free,
}

export function bare(entry: number): Analysis {
  return { entry, prefix: NO_RULE, suffix: NO_RULE, outerSuffix: NO_RULE };
}

export class Affixes {
  private readonly continued: ReadonlySet<number>;
  /** The fewest letters that an affix may leave of a word. */
  private readonly leastKept: number;
  /** The stem trie's node after each number of a word's letters. */
  private readonly path: number[] = [ROOT];

  constructor(private readonly dictionary: Dictionary) {
    this.continued = new Set(dictionary.summary.continuedFlags);
    this.leastKept = dictionary.grammar.stripsWholeWords ? 0 : 1;
  }

  /** `needed` is a trait that the stem or its nearest affix must have, or 0. */
  analyse(word: string, place = Place.Alone, needed = 0): Analysis | undefined {
    return (
      this.withPrefix(word, place, needed) ??
      this.withSuffix(word, place, needed) ??
      this.withTwoSuffixesAnyhow(word, needed)
    );
  }

  prefixTraits(rule: number): number {
    return rule === NO_RULE ? 0 : this.dictionary.flags.traits[this.dictionary.prefixes.continuation[rule]];
  }

  suffixTraits(rule: number): number {
    return rule === NO_RULE ? 0 : this.dictionary.flags.traits[this.dictionary.suffixes.continuation[rule]];
  }

  /** The traits that a word has from its affixes. */
  affixTraits({ prefix, suffix }: Analysis): number {
    return this.prefixTraits(prefix) | this.suffixTraits(suffix);
  }

  /** With a prefix, and perhaps a suffix. */
  withPrefix(word: string, place: Place, needed: number): Analysis | undefined {
    const { dictionary } = this;
    const { prefixes, stems } = dictionary;
    return this.firstOfPrefixes(word, (prefix, stem) => {
      const traits = this.prefixTraits(prefix);
      if (place === Place.Alone && traits & Trait.OnlyInCompound) return undefined;
      if (place === Place.Last && !(traits & Trait.CompoundPermit)) return undefined;
      if (!(traits & Trait.NeedsAffix)) {
        const entry = stems.find(
          stem,
          (each) =>
            dictionary.hasFlag(each, prefixes.flag[prefix]) &&
            satisfies(dictionary.traitsOf(each) | traits, needed),
        );
        if (entry >= 0) return { entry, prefix, suffix: NO_RULE, outerSuffix: NO_RULE };
      }
      return prefixes.crosses[prefix] ? this.withSuffix(stem, place, needed, prefix) : undefined;
    });
  }

  /** With one suffix, inside the `prefix` and the `outerSuffix` that have already come off. */
  withSuffix(
    word: string,
    place: Place,
    needed: number,
    prefix = NO_RULE,
    outerSuffix = NO_RULE,
  ): Analysis | undefined {
    const { stems, suffixes } = this.dictionary;
    return this.firstOfSuffixes(word, (entry, suffix, kept) => {
      if (!this.licenses(entry, prefix, suffix)) return undefined;
      const analysis = { entry, prefix, suffix, outerSuffix };
      if (!this.mayStand(analysis, place, needed, kept < word.length)) return undefined;
      const stem = word.slice(0, kept) + suffixes.stripOf(suffix);
      return stems.isSpelled(entry, stem) && suffixes.suits(suffix, stem) ? analysis : undefined;
    });
  }

  withTwoSuffixes(word: string, needed: number, prefix = NO_RULE): Analysis | undefined {
    const { dictionary } = this;
    const { suffixes, flags, prefixes } = dictionary;
    const { trie } = suffixes;
    const mayBeInner = (entry: number, suffix: number): Analysis | undefined =>
      suffixes.continuation[suffix] !== 0 &&
      (prefix !== NO_RULE || dictionary.hasFlag(entry, suffixes.flag[suffix]))
        ? bare(entry)
        : undefined;
    for (
      let kept = word.length, node = ROOT;
      kept >= this.leastKept && node !== NO_NODE;
      node = trie.child(node, word.charCodeAt(--kept))
    ) {
      let strip = -1;
      let inner: string | undefined;
      for (let outer = trie.firstValue[node]; outer < trie.firstValue[node + 1]; outer++) {
        if (suffixes.strip[outer] === strip && inner === undefined) continue;
        if (!this.continued.has(suffixes.flag[outer]) || (prefix !== NO_RULE && !suffixes.crosses[outer]))
          continue;
        // Many rules leave the same word, and one look usually shows that it has no stem for any of them.
        if (suffixes.strip[outer] !== strip) {
          strip = suffixes.strip[outer];
          inner = word.slice(0, kept) + suffixes.stripOf(outer);
          if (!this.firstOfSuffixes(inner, mayBeInner)) inner = undefined;
        }
        if (inner === undefined || !suffixes.suits(outer, inner)) continue;
        // A prefix that the outer suffix licenses is no concern of the stem's.
        const licensed = prefix !== NO_RULE && flags.has(suffixes.continuation[outer], prefixes.flag[prefix]);
        const analysis = this.withSuffix(inner, Place.Alone, needed, licensed ? NO_RULE : prefix, outer);
        if (analysis) return { ...analysis, prefix };
      }
    }
    return undefined;
  }

  private withTwoSuffixesAnyhow(word: string, needed: number): Analysis | undefined {
    if (this.continued.size === 0) return undefined;
    const { crosses } = this.dictionary.prefixes;
    return (
      this.withTwoSuffixes(word, needed) ??
      this.firstOfPrefixes(word, (prefix, rest) =>
        crosses[prefix] ? this.withTwoSuffixes(rest, needed, prefix) : undefined,
      )
    );
  }

  /** Tries each suffix that `word` may have, the shortest first, with each entry that is left when it is undone. */
  private firstOfSuffixes(
    word: string,
    attempt: (entry: number, suffix: number, kept: number) => Analysis | undefined,
  ): Analysis | undefined {
    const { path } = this;
    const { suffixes } = this.dictionary;
    const stems = this.dictionary.stems.trie;
    const { trie } = suffixes;
    // The stem trie is walked once for all the rules, and each distinct strip goes on from there.
    let reach = 0;
    while (reach < word.length) {
      const next = stems.child(path[reach], lowerUnit(word.charCodeAt(reach)));
      if (next === NO_NODE) break;
      path[++reach] = next;
    }
    for (
      let kept = word.length, node = ROOT;
      kept >= this.leastKept && node !== NO_NODE;
      node = trie.child(node, word.charCodeAt(--kept))
    ) {
      if (kept > reach) continue;
      let strip = -1;
      let stem = NO_NODE;
      for (let suffix = trie.firstValue[node]; suffix < trie.firstValue[node + 1]; suffix++) {
        if (suffixes.strip[suffix] !== strip) {
          strip = suffixes.strip[suffix];
          stem = stems.descendFolded(path[kept], suffixes.stripOf(suffix));
        }
        if (stem === NO_NODE) continue;
        for (let entry = stems.firstValue[stem]; entry < stems.firstValue[stem + 1]; entry++) {
          const analysis = attempt(entry, suffix, kept);
          if (analysis) return analysis;
        }
      }
    }
    return undefined;
  }

  /** Tries each prefix that `word` may have, the shortest first, with what is left when it is undone. */
  private firstOfPrefixes(
    word: string,
    attempt: (prefix: number, rest: string) => Analysis | undefined,
  ): Analysis | undefined {
    const { prefixes } = this.dictionary;
    const { trie } = prefixes;
    for (
      let taken = 0, node = ROOT;
      word.length - taken >= this.leastKept && node !== NO_NODE;
      node = trie.child(node, word.charCodeAt(taken++))
    ) {
      for (let prefix = trie.firstValue[node]; prefix < trie.firstValue[node + 1]; prefix++) {
        const rest = prefixes.stripOf(prefix) + word.slice(taken);
        const analysis = prefixes.suits(prefix, rest) ? attempt(prefix, rest) : undefined;
        if (analysis) return analysis;
      }
    }
    return undefined;
  }

  /** Whether each affix has its flag from the stem or from the other affix. */
  private licenses(entry: number, prefix: number, suffix: number): boolean {
    const { dictionary } = this;
    const { flags, prefixes, suffixes } = dictionary;
    const suffixFlag = suffixes.flag[suffix];
    if (prefix === NO_RULE) return dictionary.hasFlag(entry, suffixFlag);
    const prefixFlag = prefixes.flag[prefix];
    return (
      suffixes.crosses[suffix] === 1 &&
      (dictionary.hasFlag(entry, suffixFlag) || flags.has(prefixes.continuation[prefix], suffixFlag)) &&
      (dictionary.hasFlag(entry, prefixFlag) || flags.has(suffixes.continuation[suffix], prefixFlag))
    );
  }

  /** Whether the traits of a suffixed word's parts allow it in this place. */
  private mayStand(
    { entry, prefix, suffix, outerSuffix }: Analysis,
    place: Place,
    needed: number,
    suffixIsVisible: boolean,
  ): boolean {
    const { flags, suffixes } = this.dictionary;
    const ofStem = this.dictionary.traitsOf(entry);
    const ofPrefix = this.prefixTraits(prefix);
    const ofSuffix = this.suffixTraits(suffix);
    if (outerSuffix !== NO_RULE && !flags.has(suffixes.continuation[suffix], suffixes.flag[outerSuffix]))
      return false;
    if ((ofPrefix ^ ofSuffix) & Trait.Circumfix) return false;
    const hasOtherAffix = outerSuffix !== NO_RULE || (prefix !== NO_RULE && !(ofPrefix & Trait.NeedsAffix));
    if (ofSuffix & Trait.NeedsAffix && !hasOtherAffix) return false;
    if (place === Place.Alone && (ofStem | ofSuffix) & Trait.OnlyInCompound) return false;
    if (place === Place.Before && !(ofSuffix & Trait.CompoundPermit)) return false;
    // A linking element needs something to link to.
    if (place === Place.Last && ofSuffix & Trait.OnlyInCompound && prefix === NO_RULE && suffixIsVisible)
      return false;
    return satisfies(ofStem | ofSuffix, needed);
  }
}

function satisfies(traits: number, needed: number): boolean {
  return (traits & needed) === needed;
}
