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
import { NO_ENTRY } from "../dictionary/format/stem-table.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { Trait } from "../dictionary/source.ts";
import { Suffixes, SuffixReadings } from "./suffix-readings.ts";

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
  /** The fewest letters that an affix may leave of a word. */
  private readonly leastKept: number;
  private readonly hasTwoSuffixes: boolean;
  private readonly readings: SuffixReadings;

  constructor(private readonly dictionary: Dictionary) {
    this.leastKept = dictionary.grammar.stripsWholeWords ? 0 : 1;
    this.hasTwoSuffixes = dictionary.summary.continuedFlags.length > 0;
    this.readings = new SuffixReadings(dictionary, this.leastKept);
  }

  /** `needed` is a trait that the stem or its nearest affix must have, or 0. */
  analyse(word: string, place = Place.Alone, needed = 0): Analysis | undefined {
    return (
      this.withPrefix(word, place, needed) ??
      this.withSuffix(word, place, needed) ??
      (this.hasTwoSuffixes
        ? (this.withTwoSuffixes(word, needed) ?? this.underPrefix(word, place, needed, 2))
        : undefined)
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

  /** With a prefix, and at most one suffix. */
  withPrefix(word: string, place: Place, needed: number): Analysis | undefined {
    return this.underPrefix(word, place, needed, 1);
  }

  /** Tries each prefix that the word has, the shortest first. */
  private underPrefix(word: string, place: Place, needed: number, suffixes: 1 | 2): Analysis | undefined {
    const { prefixes } = this.dictionary;
    const { trie } = prefixes;
    for (
      let taken = 0, node = ROOT;
      word.length - taken >= this.leastKept && node !== NO_NODE;
      node = taken === word.length ? NO_NODE : trie.child(node, word.charCodeAt(taken++))
    ) {
      let strip = -1;
      let rest = "";
      for (let prefix = trie.firstValue[node]; prefix < trie.firstValue[node + 1]; prefix++) {
        if (!(suffixes === 2 ? prefixes.crosses[prefix] : this.prefixMayStand(prefix, place))) continue;
        if (prefixes.strip[prefix] !== strip) {
          strip = prefixes.strip[prefix];
          rest = prefixes.stripOf(prefix) + word.slice(taken);
        }
        if (!prefixes.suits(prefix, rest)) continue;
        const analysis =
          suffixes === 2
            ? this.withTwoSuffixes(rest, needed, prefix)
            : this.afterPrefix(prefix, rest, place, needed);
        if (analysis) return analysis;
      }
    }
    return undefined;
  }

  /** With one suffix, inside the `prefix` and the `outerSuffix` that have already come off. */
  withSuffix(
    word: string,
    place: Place,
    needed: number,
    prefix = NO_RULE,
    outerSuffix = NO_RULE,
  ): Analysis | undefined {
    const { readings } = this;
    const { stems, suffixes } = this.dictionary;
    const count = readings.search(
      word,
      place === Place.Before ? Suffixes.Linking : outerSuffix === NO_RULE ? Suffixes.All : Suffixes.Inner,
    );
    for (let index = 0; index < count; index++) {
      const entry = readings.entry[index];
      const suffix = readings.suffix[index];
      const kept = readings.kept[index];
      if (!this.licenses(entry, prefix, suffix)) continue;
      const analysis = { entry, prefix, suffix, outerSuffix };
      if (!this.mayStand(analysis, place, needed, kept < word.length)) continue;
      const stem = word.slice(0, kept) + suffixes.stripOf(suffix);
      if (stems.isSpelled(entry, stem) && suffixes.suits(suffix, stem)) return analysis;
    }
    return undefined;
  }

  withTwoSuffixes(word: string, needed: number, prefix = NO_RULE): Analysis | undefined {
    const { readings } = this;
    const { suffixes, flags, prefixes } = this.dictionary;
    const { trie } = suffixes;
    for (
      let kept = word.length, node = ROOT;
      kept >= this.leastKept && node !== NO_NODE;
      node = --kept < 0 ? NO_NODE : trie.child(node, word.charCodeAt(kept))
    ) {
      if (!readings.hasAny(node, Suffixes.Outer)) continue;
      let strip = -1;
      let inner: string | undefined;
      for (let outer = trie.firstValue[node]; outer < trie.firstValue[node + 1]; outer++) {
        if (suffixes.strip[outer] === strip && inner === undefined) continue;
        if (!readings.isAmong(outer, Suffixes.Outer) || (prefix !== NO_RULE && !suffixes.crosses[outer]))
          continue;
        // Many rules leave the same word, and one look usually shows that it has no stem for any of them.
        if (suffixes.strip[outer] !== strip) {
          strip = suffixes.strip[outer];
          inner = word.slice(0, kept) + suffixes.stripOf(outer);
          if (!this.mayHaveInnerSuffix(inner, prefix)) inner = undefined;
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

  private mayHaveInnerSuffix(word: string, prefix: number): boolean {
    const { readings, dictionary } = this;
    for (let index = readings.search(word, Suffixes.Inner) - 1; index >= 0; index--) {
      const flag = dictionary.suffixes.flag[readings.suffix[index]];
      if (prefix !== NO_RULE || dictionary.hasFlag(readings.entry[index], flag)) return true;
    }
    return false;
  }

  private prefixMayStand(prefix: number, place: Place): boolean {
    const traits = this.prefixTraits(prefix);
    return place === Place.Alone
      ? !(traits & Trait.OnlyInCompound)
      : place !== Place.Last || (traits & Trait.CompoundPermit) !== 0;
  }

  /** `rest` is what is left when the prefix is undone: a stem, or one with a suffix. */
  private afterPrefix(prefix: number, rest: string, place: Place, needed: number): Analysis | undefined {
    const { prefixes, stems } = this.dictionary;
    const node =
      this.prefixTraits(prefix) & Trait.NeedsAffix ? NO_NODE : stems.trie.descendFolded(ROOT, rest);
    const entry = node === NO_NODE ? NO_ENTRY : this.stemTaking(prefix, rest, node, needed);
    if (entry !== NO_ENTRY) return { entry, prefix, suffix: NO_RULE, outerSuffix: NO_RULE };
    return prefixes.crosses[prefix] ? this.withSuffix(rest, place, needed, prefix) : undefined;
  }

  private stemTaking(prefix: number, stem: string, node: number, needed: number): number {
    const { dictionary } = this;
    const takes = (entry: number): boolean =>
      dictionary.hasFlag(entry, dictionary.prefixes.flag[prefix]) &&
      satisfies(dictionary.traitsOf(entry) | this.prefixTraits(prefix), needed);
    return dictionary.stems.find(stem, takes, node);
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
    // A linking element needs something to link to.
    if (place === Place.Last && ofSuffix & Trait.OnlyInCompound && prefix === NO_RULE && suffixIsVisible)
      return false;
    return satisfies(ofStem | ofSuffix, needed);
  }
}

function satisfies(traits: number, needed: number): boolean {
  return (traits & needed) === needed;
}
