/**
 * A dictionary's words as a graph that can be walked from left to right without listing them. A word is a
 * chain of *segments*, each a path in one trie: perhaps a prefix, then a stem less what its suffix strips,
 * then up to two endings, and in a compound another stem.
 *
 * The graph is generous. It follows flags, but not conditions or the finer rules, so what it spells is
 * only a candidate until the checker has seen it.
 */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { MAX_RARITY } from "../dictionary/format/stem-table.ts";
import { NO_NODE, ROOT, type Trie } from "../dictionary/format/trie.ts";
import { type Grammar, Trait } from "../dictionary/source.ts";
import { lower } from "../text/casing.ts";
import { END_OF_STRIP, type Endings, endingsOf, flagLabel } from "./endings.ts";

/** How much a word's rarity counts against the cost of the slips, in sixteenths. */
const RARITY_WEIGHT = 11;

/** What each further segment costs, so that of two equally near words the simpler comes first. */
const PREFIX_COST = 24;
const ENDING_COST = 4;
const COMPOUND_COST = 50;
const MAX_PARTS = 4;

const LEADS_COMPOUND = Trait.CompoundAnywhere | Trait.CompoundBegin | Trait.CompoundMiddle;
const UNFIT = Trait.Forbidden | Trait.NotSuggested | Trait.OnlyInCapitals;

export function weighted(rarity: number): number {
  return (rarity * RARITY_WEIGHT) >> 4;
}

export function hasCompounds({ traits }: Grammar): boolean {
  return traits.some(([, trait]) => trait & LEADS_COMPOUND);
}

export enum Layer {
  Prefix,
  Stem,
  Ending,
  OuterEnding,
}

export class Segment {
  /** What may follow at each node, once it has been asked. */
  exits: Map<number, Segment[]> | undefined;

  constructor(
    readonly id: number,
    readonly layer: Layer,
    readonly trie: Trie,
    /** The node at which its own letters begin. */
    readonly start: number,
    /** What the segments before it add to a score: their costs, and in an ending the stem's rarity. */
    readonly toll: number,
    readonly previous?: Segment,
    /** Where the previous segment was left. */
    readonly leftAt = ROOT,
    /** The stem that an ending belongs to, or that a compound's part follows. */
    readonly entry = -1,
    readonly part = 1,
  ) {}
}

export class Segments {
  /** Whether a word can have more than one segment. */
  readonly branches: boolean;
  private readonly endings: Endings;
  private readonly compounds: boolean;
  private made: Segment[] = [];

  constructor(readonly dictionary: Dictionary) {
    this.endings = endingsOf(dictionary.container);
    this.compounds = hasCompounds(dictionary.grammar);
    this.branches = this.compounds || !dictionary.isPlain;
  }

  /** The size of the largest trie but the stems'. */
  get mostNodes(): number {
    return Math.max(this.endings.trie.labels.length, this.dictionary.prefixes.trie.labels.length);
  }

  /** Starts a walk, and gives the segments that a word can begin with. The plain stem is the first. */
  begin(): Segment[] {
    const { stems, prefixes } = this.dictionary;
    this.made = [new Segment(0, Layer.Stem, stems.trie, ROOT, 0)];
    if (prefixes.size > 0 && !this.dictionary.isPlain)
      this.made.push(new Segment(1, Layer.Prefix, prefixes.trie, ROOT, PREFIX_COST));
    return [...this.made];
  }

  withId(id: number): Segment {
    return this.made[id];
  }

  exitsAt(segment: Segment, node: number): readonly Segment[] {
    let exits = (segment.exits ??= new Map<number, Segment[]>()).get(node);
    if (!exits) {
      const first = this.made.length;
      if (segment.layer === Layer.Prefix) this.addStems(segment, node);
      else {
        if (segment.layer !== Layer.OuterEnding) this.addEndings(segment, node, node, ROOT);
        if (this.compounds) this.addNextPart(segment, node);
      }
      segment.exits.set(node, (exits = this.made.slice(first)));
    }
    return exits;
  }

  /** The word that ends at `node`. In a stem, `entry` says with which capitals. */
  spell(segment: Segment, node: number, entry: number): string {
    const { previous } = segment;
    const own = segment.trie.keyOf(node, segment.start);
    const { stems } = this.dictionary;
    const inOwnCase = (): string =>
      stems.trie.nodeOfValue(entry) === node
        ? stems.spell(entry, own)
        : stems.spell(entry).slice(0, own.length);
    if (!previous) return entry < 0 ? own : inOwnCase();
    const before = this.spell(previous, segment.leftAt, previous.layer === Layer.Prefix ? -1 : segment.entry);
    // A stem keeps its capitals after an elided article or a hyphen, and loses them when it is run on.
    const keepsCapitals = segment.layer === Layer.Stem && segment.start === ROOT && /['-]$/.test(before);
    return before + (keepsCapitals ? inOwnCase() : own);
  }

  /** Whether a word may end with this value of the segment's trie. */
  mayEnd(segment: Segment, value: number): boolean {
    if (segment.layer !== Layer.Stem) return segment.layer !== Layer.Prefix;
    const barred = UNFIT | (segment.previous ? 0 : Trait.NeedsAffix | Trait.OnlyInCompound);
    return (this.dictionary.traitsOf(value) & barred) === 0;
  }

  private add(
    layer: Layer,
    trie: Trie,
    start: number,
    toll: number,
    previous: Segment,
    leftAt: number,
    entry: number,
    part = previous.part,
  ): void {
    this.made.push(new Segment(this.made.length, layer, trie, start, toll, previous, leftAt, entry, part));
  }

  private flagSetOf(segment: Segment, value: number): number {
    const { stems, suffixes } = this.dictionary;
    return segment.layer === Layer.Stem
      ? stems.flagSet[value]
      : suffixes.continuation[this.endings.rule[value]];
  }

  private addStems(segment: Segment, node: number): void {
    const { prefixes, stems } = this.dictionary;
    let strip = -1;
    for (let rule = segment.trie.firstValue[node]; rule < segment.trie.firstValue[node + 1]; rule++) {
      if (prefixes.strip[rule] === strip) continue;
      strip = prefixes.strip[rule];
      const stripped = lower(prefixes.stripOf(rule));
      const start = stems.trie.descend(ROOT, stripped);
      // A prefix that changes only a capital spells nothing that the plain stem does not.
      if (start !== NO_NODE && stripped !== lower(prefixes.appendOf(rule)))
        this.add(Layer.Stem, stems.trie, start, segment.toll, segment, node, -1);
    }
  }

  /** Walks down from `leftAt` in step with the strips of the endings, to each stem that an ending could cut there. */
  private addEndings(segment: Segment, leftAt: number, node: number, stripNode: number): void {
    const { trie } = segment;
    const { stems, flags } = this.dictionary;
    const endings = this.endings.trie;
    const byFlag = trie.hasValues(node) ? endings.child(stripNode, END_OF_STRIP) : NO_NODE;
    const inStem = segment.layer === Layer.Stem;
    const reached: number[] = [];
    for (
      let value = trie.firstValue[node];
      byFlag !== NO_NODE && value < trie.firstValue[node + 1];
      value++
    ) {
      const flagSet = this.flagSetOf(segment, value);
      if (flagSet === 0 || flags.traits[flagSet] & UNFIT) continue;
      const toll = segment.toll + ENDING_COST + (inStem ? weighted(stems.rarity[value]) : 0);
      for (const flag of flags.flagsOf(flagSet)) {
        const start = endings.child(byFlag, flagLabel(flag));
        if (start === NO_NODE || (!inStem && reached.includes(start))) continue;
        reached.push(start);
        this.add(
          inStem ? Layer.Ending : Layer.OuterEnding,
          endings,
          start,
          toll,
          segment,
          leftAt,
          inStem ? value : segment.entry,
        );
      }
    }
    for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++) {
      const next = endings.child(stripNode, trie.labels[child]);
      if (next !== NO_NODE) this.addEndings(segment, leftAt, child, next);
    }
  }

  private addNextPart(segment: Segment, node: number): void {
    if (segment.part >= MAX_PARTS) return;
    const { dictionary } = this;
    const { trie } = segment;
    const inStem = segment.layer === Layer.Stem;
    for (let value = trie.firstValue[node]; value < trie.firstValue[node + 1]; value++) {
      const entry = inStem ? value : segment.entry;
      const ofStem = dictionary.traitsOf(entry);
      const ofEnding = inStem ? 0 : dictionary.flags.traits[this.flagSetOf(segment, value)];
      const leads =
        (ofStem | ofEnding) & LEADS_COMPOUND &&
        (inStem ? !(ofStem & Trait.NeedsAffix) : ofEnding & Trait.CompoundPermit);
      if (!leads || ofStem & UNFIT || dictionary.stems.rarity[entry] === MAX_RARITY) continue;
      // The next part's rarity stands for the whole word's, so a long compound is not priced out.
      const toll = segment.part * COMPOUND_COST;
      return this.add(Layer.Stem, dictionary.stems.trie, ROOT, toll, segment, node, entry, segment.part + 1);
    }
  }
}
