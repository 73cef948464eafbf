/**
 * Finds the words that best explain a misspelling, by the noisy channel: the cost of the slips that would
 * turn the word into the misspelling, plus the word's rarity.
 *
 * A state is a place in the misspelling and a node in the dictionary. Going from left to right, only the
 * best few states at each place survive. Those of the next place come from them, by a letter that matches
 * or by a slip. Words that share a prefix share its states, and a node's rarity, that of all the words
 * beneath it, steers the search towards common words long before it reaches them. The work is the beam's
 * width times the word's length, whatever the size of the dictionary. Start reading at `search`.
 */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { LIMITS } from "../limits.ts";
import { type EditModel, END_OF_TYPED, FLOOR_ROW, NOTHING, WORD_END, WORD_START } from "./edit-model.ts";
import { Frontier, NO_STATE } from "./frontier.ts";
import { lookAheadOf, Remainder } from "./look-ahead.ts";
import { Layer, type Segment, Segments, weighted } from "./segments.ts";

export interface Reach {
  /** States that survive at each place. */
  readonly width: number;
  /** How much worse than the best at its place a state may be, in tenths of a nat. */
  readonly depth: number;
  /** The share of the survivors, the best, that may use rules of several letters. */
  readonly ruleShare?: number;
}

/** A word that is to count as this much commoner while the search lasts, so that the beam keeps to it. */
export interface Boost {
  readonly entry: number;
  readonly bonus: number;
}

export interface Found {
  readonly word: string;
  readonly cost: number;
  /** The entry of its stem, or of its last stem. */
  readonly entry: number;
  /** Its cost, its weighted rarity and the penalties of its segments. */
  readonly score: number;
}

/** The states that one search may keep. A very long word gets a narrower beam. */
const BUDGET = 6000;
/**
 * Rules of several letters are most of the work, and a state that they bring in near the limit is nearly always
 * pushed out again. So only the best survivors may use them, and only to come this far within it.
 */
const RULE_MARGIN = 15;
const USUAL_RULE_SHARE = 0.3;
/** A survivor is its node, its segment, the cost of its slips, and its score without its look-ahead. */
const SURVIVOR_SIZE = 4;

/** One search ends before the next begins, so all share these. They are made when first needed. */
let shared: { readonly frontier: Frontier; readonly survivors: Int32Array } | undefined;

export class Beam {
  private readonly frontier: Frontier;
  private readonly survivors: Int32Array;
  /** Where each place's survivors start. They are in the order of their scores. */
  private readonly firstSurvivor = new Int32Array(LIMITS.suggestedWord + 3);
  private readonly segments: Segments;
  /** Copies of the stems' rarities, which a search lowers for the words that it boosts, and then restores. */
  private readonly nodeRarity: Uint8Array;
  private readonly entryRarity: Uint8Array;
  private readonly lookAhead: Int32Array;
  /** Stands for the rarities in a trie that has none. */
  private readonly noRarity: Uint8Array;
  private readonly remainder = new Remainder();
  /** The misspelling, and then the mark for its end. */
  private readonly typed = new Uint16Array(LIMITS.suggestedWord + 1);
  private length = 0;
  /** The place whose states are being gathered. One past the end, they are whole words. */
  private place = 0;
  /** How much of each place's survivors may use rules. */
  private ruleUsers = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly model: EditModel,
  ) {
    shared ??= { frontier: new Frontier(), survivors: new Int32Array(SURVIVOR_SIZE * BUDGET) };
    this.frontier = shared.frontier;
    this.survivors = shared.survivors;
    this.segments = new Segments(dictionary);
    this.nodeRarity = dictionary.stems.nodeRarity.slice();
    this.entryRarity = dictionary.stems.rarity.slice();
    this.lookAhead = lookAheadOf(dictionary);
    this.noRarity = new Uint8Array(this.segments.branches ? this.segments.mostNodes : 0);
  }

  /** Whether a word that is found may yet be wrong, and has to be checked. */
  get mayErr(): boolean {
    return this.segments.branches;
  }

  /** Searches for `word`, in lower case. Then `next` gives the best `wanted` of what was found. */
  search(
    word: string,
    { width, depth, ruleShare = USUAL_RULE_SHARE }: Reach,
    boosts: readonly Boost[],
    wanted: number,
  ): void {
    const { frontier, segments } = this;
    const length = (this.length = word.length);
    for (let at = 0; at <= length; at++)
      this.typed[at] = at < length ? word.charCodeAt(at) : WORD_END.charCodeAt(0);
    const lowered = this.applyBoosts(boosts);
    const kept = Math.min(width, Math.floor(BUDGET / (length + 1)));

    this.ruleUsers = SURVIVOR_SIZE * Math.ceil(kept * ruleShare);
    for (let place = 0; place <= length; place++) {
      this.place = place;
      this.remainder.set(this.typed, place, length);
      frontier.reset(kept, depth);
      if (place === 0) for (const segment of segments.begin()) this.offer(segment, ROOT, 0);
      else this.arriveByLetter();
      this.arriveByRules();
      this.settle(kept);
    }
    this.place = length + 1;
    this.ruleUsers = SURVIVOR_SIZE * kept;
    frontier.reset(wanted, depth);
    this.arriveAtEnd();
    this.arriveByRules();

    const { stems } = this.dictionary;
    for (const node of lowered) this.nodeRarity[node] = stems.nodeRarity[node];
    for (const { entry } of boosts) this.entryRarity[entry] = stems.rarity[entry];
  }

  /** The next best word of the last search. */
  next(): Found | undefined {
    const { frontier, segments } = this;
    const state = frontier.pop();
    if (state === NO_STATE) return undefined;
    const segment = segments.withId(frontier.segment[state]);
    // A whole word's state has a value of the trie in place of a node.
    const value = frontier.node[state];
    const cost = frontier.cost[state];
    const inStem = segment.layer === Layer.Stem;
    const entry = inStem ? value : segment.entry;
    const score = cost + segment.penalty + (inStem ? weighted(this.dictionary.stems.rarity[entry]) : 0);
    return { word: segments.spell(segment, segment.trie.nodeOfValue(value), entry), cost, entry, score };
  }

  /** Lowers the boosted words' rarities, all along their paths. Returns the nodes that it changed. */
  private applyBoosts(boosts: readonly Boost[]): number[] {
    const { trie, rarity } = this.dictionary.stems;
    const changed: number[] = [];
    for (const { entry, bonus } of boosts) {
      const lowered = Math.max(0, rarity[entry] - bonus);
      this.entryRarity[entry] = Math.min(this.entryRarity[entry], lowered);
      for (let node = trie.nodeOfValue(entry); this.nodeRarity[node] > lowered; node = trie.parent(node)) {
        this.nodeRarity[node] = lowered;
        changed.push(node);
      }
    }
    return changed;
  }

  /** From the place before, by a letter that is right, wrong or extra. From the one before that, by a swap. */
  private arriveByLetter(): void {
    const { survivors, segments, model, frontier, place } = this;
    const { single } = model;
    const letter = this.typed[place - 1];
    const row = model.symbolOf(letter) * model.width;
    const [first, end] = [this.firstSurvivor[place - 1], this.firstSurvivor[place]];
    // Matches come first. They cost nothing, so they bring the limit down soonest.
    for (let at = first; at < end; at += SURVIVOR_SIZE) {
      const segment = segments.withId(survivors[at + 1]);
      const child = segment.trie.child(survivors[at], letter);
      if (child !== NO_NODE) this.offer(segment, child, survivors[at + 2]);
    }
    for (let at = first; at < end; at += SURVIVOR_SIZE) {
      const node = survivors[at];
      const segment = segments.withId(survivors[at + 1]);
      const surcharge = node === ROOT && segment.previous === undefined ? model.atStart : 0;
      const cost = survivors[at + 2] + surcharge;
      const score = this.boundOf(at) + surcharge;
      if (score + single[row + NOTHING] <= frontier.limit)
        this.offer(segment, node, cost + single[row + NOTHING]);
      if (score + model.cheapest[model.symbolOf(letter)] > frontier.limit) continue;
      this.offerChildren(segment, node, cost, row);
    }
    for (let at = place > 1 ? this.firstSurvivor[place - 2] : first; at < first; at += SURVIVOR_SIZE) {
      if (survivors[at + 3] + model.swap > frontier.limit) continue;
      const segment = segments.withId(survivors[at + 1]);
      const child = segment.trie.child(survivors[at], letter);
      const swapped = child === NO_NODE ? NO_NODE : segment.trie.child(child, this.typed[place - 2]);
      if (swapped !== NO_NODE) this.offer(segment, swapped, survivors[at + 2] + model.swap);
    }
  }

  /** Goes on to every child, at the cost that one row of the table of single slips gives for its letter. */
  private offerChildren(segment: Segment, node: number, cost: number, row: number): void {
    const { model, frontier } = this;
    const { labels, firstChild } = segment.trie;
    const rarity = this.raritiesIn(segment);
    const { single, symbols } = model;
    const paid = cost + segment.penalty;
    const bound = paid + this.shortfallAt(node);
    let room = frontier.limit - bound;
    for (let child = firstChild[node], last = firstChild[node + 1]; child < last; child++) {
      const slip = single[row + symbols[labels[child]]];
      const added = weighted(rarity[child]) + slip;
      if (added > room) continue;
      this.admit(paid + added, segment, child, cost + slip);
      room = frontier.limit - bound;
    }
  }

  /** From earlier places, by the rules whose typed side ends here. The rule trie has that side backwards. */
  private arriveByRules(): void {
    const { survivors, segments, frontier } = this;
    const { rules, floor } = this.model;
    for (let from = this.place, node = ROOT; node !== NO_NODE;) {
      const intended = from < this.place ? rules.child(node, END_OF_TYPED) : NO_NODE;
      const first = this.firstSurvivor[from];
      const end =
        intended === NO_NODE ? first : Math.min(this.firstSurvivor[from + 1], first + this.ruleUsers);
      for (let at = first; at < end; at += SURVIVOR_SIZE) {
        if (this.boundOf(at) + floor[intended] + RULE_MARGIN <= frontier.limit)
          this.follow(segments.withId(survivors[at + 1]), survivors[at], intended, survivors[at + 2]);
      }
      if (from === 0) return this.arriveFromStart(rules.descend(node, WORD_START));
      node = rules.child(node, this.typed[--from]);
    }
  }

  private arriveFromStart(anchored: number): void {
    const intended = anchored === NO_NODE ? NO_NODE : this.model.rules.child(anchored, END_OF_TYPED);
    if (intended !== NO_NODE) this.follow(this.segments.withId(0), ROOT, intended, 0);
  }

  /** Walks down from `node` in step with the intended sides of the rules beneath `rule`. */
  private follow(segment: Segment, node: number, rule: number, cost: number): void {
    const { model, frontier } = this;
    const { rules, nextFloor } = model;
    const { labels, firstChild } = segment.trie;
    if (model.cost[rule] !== 0) {
      if (this.place > this.length) this.finish(segment, node, cost + model.cost[rule]);
      else this.offer(segment, node, cost + model.cost[rule]);
    }
    if (rules.firstChild[rule] === rules.firstChild[rule + 1]) return;
    const rarity = this.raritiesIn(segment);
    const row = rule * FLOOR_ROW;
    const shortfall = this.shortfallAt(node);
    const paid = cost + segment.penalty + RULE_MARGIN;
    let room = frontier.limit - paid - shortfall;
    for (let child = firstChild[node], last = firstChild[node + 1]; child < last; child++) {
      const least = weighted(rarity[child]) + nextFloor[row + (labels[child] & (FLOOR_ROW - 1))];
      if (least > room || least + this.shortfallAt(child) > room + shortfall) continue;
      const next = rules.child(rule, labels[child]);
      if (next === NO_NODE) continue;
      this.follow(segment, child, next, cost);
      room = frontier.limit - paid - shortfall;
    }
  }

  /** Takes the survivors of this place, best first. Each may add more: by letters left out, or a new segment. */
  private settle(kept: number): void {
    const { frontier, survivors, segments, model } = this;
    const omitted = model.rules.child(ROOT, END_OF_TYPED);
    let at = this.firstSurvivor[this.place];
    const lastRuleUser = at + this.ruleUsers;
    for (let left = kept, state; left > 0 && (state = frontier.pop()) !== NO_STATE; left--) {
      const node = frontier.node[state];
      const segment = segments.withId(frontier.segment[state]);
      const cost = frontier.cost[state];
      survivors[at] = node;
      survivors[at + 1] = segment.id;
      survivors[at + 2] = cost;
      survivors[at + 3] = this.scoreOf(segment, node, cost);
      const score = this.boundOf(at);
      at += SURVIVOR_SIZE;

      const surcharge = node === ROOT && segment.previous === undefined ? model.atStart : 0;
      if (score + model.cheapest[NOTHING] <= frontier.limit)
        this.offerChildren(segment, node, cost + surcharge, NOTHING);
      if (
        omitted !== NO_NODE &&
        at <= lastRuleUser &&
        score + model.floor[omitted] + RULE_MARGIN <= frontier.limit
      )
        this.follow(segment, node, omitted, cost);
      if (segments.branches && cost + segment.penalty + segments.leastExitPenalty(segment) <= frontier.limit)
        for (const exit of segments.exitsAt(segment, node)) this.offer(exit, exit.start, cost);
    }
    this.firstSurvivor[this.place + 1] = this.firstSurvivor[this.place + 2] = at;
  }

  private arriveAtEnd(): void {
    const { survivors, length } = this;
    for (let at = this.firstSurvivor[length]; at < this.firstSurvivor[length + 1]; at += SURVIVOR_SIZE) {
      this.finish(this.segments.withId(survivors[at + 1]), survivors[at], survivors[at + 2]);
    }
  }

  private scoreOf(segment: Segment, node: number, cost: number): number {
    return cost + segment.penalty + weighted(this.raritiesIn(segment)[node]);
  }

  private raritiesIn({ layer }: Segment): Uint8Array {
    return layer === Layer.Stem ? this.nodeRarity : this.noRarity;
  }

  private shortfallAt(node: number): number {
    return this.lookAhead.length > 0 ? this.remainder.costOfLetters(this.lookAhead[node]) : 0;
  }

  /** The least score that anything which comes from this survivor can have at the current place, less its slip. */
  private boundOf(survivor: number): number {
    return this.survivors[survivor + 3] + this.shortfallAt(this.survivors[survivor]);
  }

  private offer(segment: Segment, node: number, cost: number): void {
    const score = this.scoreOf(segment, node, cost);
    if (score <= this.frontier.limit) this.admit(score, segment, node, cost);
  }

  /** `score` is without the look-ahead. */
  private admit(score: number, segment: Segment, node: number, cost: number): void {
    const { frontier, lookAhead } = this;
    const whole = lookAhead.length > 0 ? score + this.remainder.costBeneath(lookAhead[node]) : score;
    if (whole <= frontier.limit) frontier.push(whole, node, segment.id, cost);
  }

  private finish(segment: Segment, node: number, cost: number): void {
    const { firstValue } = segment.trie;
    const inStem = segment.layer === Layer.Stem;
    // Every rule of one ending spells the same word, so the first will do.
    const end = inStem ? firstValue[node + 1] : Math.min(firstValue[node + 1], firstValue[node] + 1);
    for (let value = firstValue[node]; value < end; value++) {
      const score = cost + segment.penalty + (inStem ? weighted(this.entryRarity[value]) : 0);
      if (score <= this.frontier.limit && this.segments.mayEnd(segment, value))
        this.frontier.push(score, value, segment.id, cost);
    }
  }
}
