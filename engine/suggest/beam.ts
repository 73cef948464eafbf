/**
 * Finds the words that best explain a misspelling, by the noisy channel: the cost of the slips that would
 * turn the word into the misspelling, plus the word's rarity.
 *
 * A state is a place in the misspelling and a node in the dictionary. Going from left to right, only the
 * best few states at each place are expanded, by every slip that they can afford. Words that share a
 * prefix share its states, and a node's rarity, that of all the words beneath it, steers the search
 * towards common words long before it reaches them. The work is the beam's width times the word's
 * length, whatever the size of the dictionary. Start reading at `search`.
 */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { LIMITS } from "../limits.ts";
import { type EditModel, NOTHING, type RuleGroups, WORD_END, WORD_START } from "./edit-model.ts";
import { Frontier, NO_STATE } from "./frontier.ts";
import { Layer, type Segment, Segments, weighted } from "./segments.ts";
import type { Soundalike } from "./soundslike-index.ts";

export interface Reach {
  /** States that are expanded at each place. */
  readonly width: number;
  /** How much worse than the best at its place a state may be, in tenths of a nat. */
  readonly depth: number;
}

export interface Found {
  readonly word: string;
  readonly cost: number;
  /** The entry of its stem, or of its last stem. */
  readonly entry: number;
  /** Its cost, its weighted rarity and the tolls of its segments. */
  readonly score: number;
}

/** How much commoner a word counts, while the search lasts, for sounding just or nearly like the misspelling. */
const EXACT_SOUND_BONUS = 90;
const NEAR_SOUND_BONUS = 60;

/** The states that one search may expand. A very long word gets a narrower beam. */
const BUDGET = 24_000;
const MAX_WIDTH = 4000;

/** The rules of one typed side, the place that they lead to, and whether only the root may use them. */
interface Run {
  readonly groups: RuleGroups;
  readonly to: number;
  readonly onlyRoot: boolean;
}

/** One search ends before the next begins, so all share these. They are made when first needed. */
let sharedFrontier: Frontier | undefined;

export class Beam {
  private readonly frontier = (sharedFrontier ??= new Frontier());
  private readonly segments: Segments;
  /** Copies of the stems' rarities, which a search lowers for the words that sound right, and then restores. */
  private readonly nodeRarity: Uint8Array;
  private readonly entryRarity: Uint8Array;
  private readonly typed = new Uint16Array(LIMITS.suggestedWord + 2);
  private length = 0;
  private runs: Run[] = [];

  constructor(
    private readonly dictionary: Dictionary,
    private readonly model: EditModel,
  ) {
    this.segments = new Segments(dictionary);
    this.nodeRarity = dictionary.stems.nodeRarity.slice();
    this.entryRarity = dictionary.stems.rarity.slice();
  }

  /** Whether a word that is found may yet be wrong, and has to be checked. */
  get mayErr(): boolean {
    return this.segments.branches;
  }

  /** Searches for `word`, in lower case. Then `next` gives what was found. */
  search(word: string, { width, depth }: Reach, soundalikes: readonly Soundalike[]): void {
    const { frontier, segments } = this;
    const length = (this.length = word.length);
    for (let at = 0; at < length + 2; at++) this.typed[at] = at < length ? word.charCodeAt(at) : 0;
    const favoured = this.favour(soundalikes);

    frontier.reset(length + 2, depth);
    for (const segment of segments.begin()) this.push(segment, ROOT, 0, 0);
    const states = Math.min(width, MAX_WIDTH, Math.floor(BUDGET / (length + 1)));
    for (let at = 0; at <= length; at++) {
      this.gatherRules(at);
      frontier.open(at);
      for (let left = states, state; left > 0 && (state = frontier.pop()) !== NO_STATE; left--) {
        this.expand(segments.withId(frontier.segment[state]), frontier.node[state], at, frontier.cost[state]);
      }
    }
    frontier.open(length + 1);

    const { stems } = this.dictionary;
    for (const node of favoured) this.nodeRarity[node] = stems.nodeRarity[node];
    for (const { entry } of soundalikes) this.entryRarity[entry] = stems.rarity[entry];
  }

  /** The next best word of the last search. */
  next(): Found | undefined {
    const { frontier, segments } = this;
    const state = frontier.pop();
    if (state === NO_STATE) return undefined;
    const segment = segments.withId(frontier.segment[state]);
    // A finished state has a value of the trie in place of a node.
    const value = frontier.node[state];
    const cost = frontier.cost[state];
    const inStem = segment.layer === Layer.Stem;
    const entry = inStem ? value : segment.entry;
    const score = cost + segment.toll + (inStem ? weighted(this.dictionary.stems.rarity[entry]) : 0);
    return { word: segments.spell(segment, segment.trie.nodeOfValue(value), entry), cost, entry, score };
  }

  /** Gives the words that sound right a head start, all along their paths. Returns the nodes that it changed. */
  private favour(soundalikes: readonly Soundalike[]): number[] {
    const { trie, rarity } = this.dictionary.stems;
    const changed: number[] = [];
    for (const { entry, isExact } of soundalikes) {
      const lowered = Math.max(0, rarity[entry] - (isExact ? EXACT_SOUND_BONUS : NEAR_SOUND_BONUS));
      this.entryRarity[entry] = Math.min(this.entryRarity[entry], lowered);
      for (let node = trie.nodeOfValue(entry); this.nodeRarity[node] > lowered; node = trie.parent(node)) {
        this.nodeRarity[node] = lowered;
        changed.push(node);
      }
    }
    return changed;
  }

  /** Lists the runs of rules whose typed side the misspelling has at `at`. */
  private gatherRules(at: number): void {
    const { rules } = this.model;
    this.runs = [];
    const gather = (node: number, onlyRoot: boolean): void => {
      for (let to = at; node !== NO_NODE; to++) {
        if (rules.hasValues(node)) this.runs.push({ groups: this.model.groupsAt(node), to, onlyRoot });
        node =
          to > this.length
            ? NO_NODE
            : rules.child(node, to < this.length ? this.typed[to] : WORD_END.charCodeAt(0));
      }
    };
    gather(ROOT, false);
    if (at === 0) gather(rules.descend(ROOT, WORD_START), true);
  }

  private expand(segment: Segment, node: number, at: number, cost: number): void {
    const { model, typed, length } = this;
    const { trie } = segment;
    const { single } = model;
    const isStart = node === ROOT && segment.previous === undefined;
    const slip = cost + (isStart ? model.atStart : 0);
    const row = model.symbolOf(typed[at]) * model.width;

    for (let child = trie.firstChild[node], end = trie.firstChild[node + 1]; child < end; child++) {
      const label = trie.labels[child];
      const symbol = model.symbolOf(label);
      this.applyRules(segment, child, symbol, cost, isStart);
      this.push(segment, child, at, slip + single[NOTHING * model.width + symbol]);
      if (at === length) continue;
      this.push(segment, child, at + 1, label === typed[at] ? cost : slip + single[row + symbol]);
      if (label === typed[at + 1] && label !== typed[at]) {
        const swapped = trie.child(child, typed[at]);
        if (swapped !== NO_NODE) this.push(segment, swapped, at + 2, slip + model.swap);
      }
    }
    if (at < length) this.push(segment, node, at + 1, slip + single[row + NOTHING]);
    else this.finish(segment, node, cost);

    this.applyRules(segment, node, NOTHING, cost, isStart);
    if (this.segments.branches)
      for (const exit of this.segments.exitsAt(segment, node)) this.push(exit, exit.start, at, cost);
  }

  /** The rules whose intended side starts with the label of `node`, or with `NOTHING` those that intend nothing. */
  private applyRules(segment: Segment, node: number, symbol: number, cost: number, isStart: boolean): void {
    const { trie } = segment;
    const { limit } = this.frontier;
    const { ruleCost, intended, intendedStart } = this.model;
    const score = this.scoreOf(segment, node, cost);
    for (let run = 0; run < this.runs.length; run++) {
      const { groups, to, onlyRoot } = this.runs[run];
      if (onlyRoot && !isStart) continue;
      for (let at = groups.start[symbol], end = groups.start[symbol + 1]; at < end; at++) {
        const rule = groups.rules[at];
        if (score + ruleCost[rule] > limit[to]) break;
        let letter = intendedStart[rule];
        const lastLetter = intendedStart[rule + 1];
        // Letters that the model does not know share one symbol.
        if (letter < lastLetter && intended[letter++] !== trie.labels[node]) continue;
        let reached = node;
        while (letter < lastLetter && reached !== NO_NODE) reached = trie.child(reached, intended[letter++]);
        if (reached === NO_NODE) continue;
        if (to > this.length) this.finish(segment, reached, cost + ruleCost[rule]);
        else this.push(segment, reached, to, cost + ruleCost[rule]);
      }
    }
  }

  private scoreOf(segment: Segment, node: number, cost: number): number {
    return cost + segment.toll + (segment.layer === Layer.Stem ? weighted(this.nodeRarity[node]) : 0);
  }

  private push(segment: Segment, node: number, at: number, cost: number): void {
    this.frontier.push(at, this.scoreOf(segment, node, cost), node, segment.id, cost);
  }

  private finish(segment: Segment, node: number, cost: number): void {
    const { trie } = segment;
    const inStem = segment.layer === Layer.Stem;
    // Every rule of one ending spells the same word, so the first will do.
    const end = inStem
      ? trie.firstValue[node + 1]
      : Math.min(trie.firstValue[node + 1], trie.firstValue[node] + 1);
    for (let value = trie.firstValue[node]; value < end; value++) {
      const score = cost + segment.toll + (inStem ? weighted(this.entryRarity[value]) : 0);
      if (this.segments.mayEnd(segment, value))
        this.frontier.push(this.length + 1, score, value, segment.id, cost);
    }
  }
}
