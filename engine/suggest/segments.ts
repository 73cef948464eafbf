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
import { Endings, UNFIT } from "./endings.ts";

/** How much a word's rarity counts against the cost of the slips, in sixteenths. */
const RARITY_WEIGHT = 11;

/** What each further segment costs, so that of two equally near words the simpler comes first. */
const PREFIX_COST = 24;
const ENDING_COST = 4;
const COMPOUND_COST = 50;
const MAX_PARTS = 4;

const LEADS_COMPOUND = Trait.CompoundAnywhere | Trait.CompoundBegin | Trait.CompoundMiddle;
const ENDS_COMPOUND = Trait.CompoundAnywhere | Trait.CompoundEnd;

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
  /** For a stem after a prefix: flags of which it must have one. Nothing if a suffix might give the flag. */
  prefixFlags: readonly number[] | undefined;

  constructor(
    readonly id: number,
    readonly layer: Layer,
    readonly trie: Trie,
    /** The node at which its own letters begin. */
    readonly start: number,
    /** What the segments before it add to a score: their costs, and in an ending the stem's rarity. */
    readonly penalty: number,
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
  private readonly commonest: number;
  private made: Segment[] = [];

  constructor(readonly dictionary: Dictionary) {
    this.endings = new Endings(dictionary);
    this.compounds = hasCompounds(dictionary.grammar);
    const { rarity } = dictionary.stems;
    // Without frequencies, every stem that can be suggested has the same rarity.
    this.commonest = dictionary.summary.hasFrequencies
      ? 0
      : weighted(rarity.find((each) => each < MAX_RARITY) ?? 0);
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

  /** A bound on what going on to another segment adds to this one's penalty, by which most exits need no look. */
  leastExitPenalty({ layer, penalty }: Segment): number {
    if (layer !== Layer.Stem) return 0;
    return Math.min(this.compounds ? COMPOUND_COST - penalty : Infinity, this.commonest + ENDING_COST);
  }

  exitsAt(segment: Segment, node: number): readonly Segment[] {
    let exits = (segment.exits ??= new Map<number, Segment[]>()).get(node);
    if (!exits) {
      const first = this.made.length;
      if (segment.layer === Layer.Prefix) this.addStems(segment, node);
      else {
        if (segment.layer !== Layer.OuterEnding) this.addEndings(segment, node);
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
    const traits = this.dictionary.traitsOf(value);
    if (segment.part > 1 && !(traits & ENDS_COMPOUND)) return false;
    return (
      (traits & (UNFIT | (segment.previous ? 0 : Trait.NeedsAffix | Trait.OnlyInCompound))) === 0 &&
      this.takesPrefix(segment, value)
    );
  }

  private takesPrefix({ prefixFlags }: Segment, entry: number): boolean {
    return !prefixFlags || prefixFlags.some((flag) => this.dictionary.hasFlag(entry, flag));
  }

  private add(
    layer: Layer,
    trie: Trie,
    start: number,
    penalty: number,
    previous: Segment,
    leftAt: number,
    entry: number,
    part = previous.part,
  ): Segment {
    const segment = new Segment(this.made.length, layer, trie, start, penalty, previous, leftAt, entry, part);
    this.made.push(segment);
    return segment;
  }

  private addStems(segment: Segment, node: number): void {
    const { prefixes, stems, summary } = this.dictionary;
    const flagsByStrip = new Map<string, number[]>();
    for (let rule = segment.trie.firstValue[node]; rule < segment.trie.firstValue[node + 1]; rule++) {
      const strip = lower(prefixes.stripOf(rule));
      // A prefix that changes only a capital spells nothing that the plain stem does not.
      if (strip !== lower(prefixes.appendOf(rule)))
        flagsByStrip.set(strip, [...(flagsByStrip.get(strip) ?? []), prefixes.flag[rule]]);
    }
    for (const [strip, flags] of flagsByStrip) {
      const start = stems.trie.descend(ROOT, strip);
      if (start === NO_NODE) continue;
      const stem = this.add(Layer.Stem, stems.trie, start, segment.penalty, segment, node, -1);
      if (!flags.some((flag) => summary.continuedFlags.includes(flag))) stem.prefixFlags = flags;
    }
  }

  private addEndings(segment: Segment, node: number): void {
    const inStem = segment.layer === Layer.Stem;
    const cuts = inStem ? this.endings.cutsInStem(node) : this.endings.cutsInEnding(node);
    for (let at = 0; at < cuts.length; at += 2) {
      const value = cuts[at];
      if (!this.takesPrefix(segment, value)) continue;
      const penalty =
        segment.penalty + ENDING_COST + (inStem ? weighted(this.dictionary.stems.rarity[value]) : 0);
      this.add(
        inStem ? Layer.Ending : Layer.OuterEnding,
        this.endings.trie,
        cuts[at + 1],
        penalty,
        segment,
        node,
        inStem ? value : segment.entry,
      );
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
      const ofEnding = inStem ? 0 : dictionary.flags.traits[this.endings.flagSetOf(value)];
      const leads =
        (ofStem | ofEnding) & LEADS_COMPOUND &&
        (inStem ? !(ofStem & Trait.NeedsAffix) : ofEnding & Trait.CompoundPermit);
      if (!leads || ofStem & UNFIT || dictionary.stems.rarity[entry] === MAX_RARITY) continue;
      // The next part's rarity stands for the whole word's, so a long compound is not priced out.
      const penalty = segment.part * COMPOUND_COST;
      this.add(Layer.Stem, dictionary.stems.trie, ROOT, penalty, segment, node, entry, segment.part + 1);
      return;
    }
  }
}
