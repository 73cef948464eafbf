/**
 * The states that a beam search has yet to expand, by their position in the misspelling and their score.
 * Scores are small integers, so each has a list of its own, and a push or a pop is a few array writes.
 */
import { LIMITS } from "../limits.ts";

export const LEVELS = 1024;
export const NO_STATE = -1;

const CAPACITY = 1 << 17;
const SEEN_SLOTS = 1 << 13;
const POSITIONS = LIMITS.suggestedWord + 2;

export class Frontier {
  readonly node = new Int32Array(CAPACITY);
  readonly segment = new Int32Array(CAPACITY);
  /** The cost of the slips so far. */
  readonly cost = new Int32Array(CAPACITY);
  /** For each position, the worst score that is still worth keeping. */
  readonly limit = new Int32Array(POSITIONS);
  /** The score of the state that was last popped. */
  level = 0;

  private readonly next = new Int32Array(CAPACITY);
  private readonly heads = new Int32Array(POSITIONS * LEVELS);
  private readonly lowest = new Int32Array(POSITIONS);
  /** Triples of a stamp, a node and a segment: the states already popped at the current position. */
  private readonly seen = new Int32Array(3 * SEEN_SLOTS);
  private stamp = 0;
  private size = 0;
  private position = 0;
  private depth = 0;

  /** `depth` is how much worse than the best at its position a state may be. */
  reset(positions: number, depth: number): void {
    this.heads.fill(NO_STATE, 0, positions * LEVELS);
    this.limit.fill(LEVELS - 1);
    this.lowest.fill(LEVELS);
    this.size = 0;
    this.depth = depth;
    this.position = -1;
    this.seen.fill(0);
    this.stamp = 0;
  }

  /** Turns to the states at `position`. */
  open(position: number): void {
    this.position = position;
    this.level = this.lowest[position];
    this.stamp++;
  }

  push(position: number, score: number, node: number, segment: number, cost: number): void {
    if (score > this.limit[position] || this.size === CAPACITY) return;
    if (score < this.lowest[position]) {
      this.lowest[position] = score;
      this.limit[position] = Math.min(this.limit[position], score + this.depth);
    }
    const head = position * LEVELS + (position === this.position && score < this.level ? this.level : score);
    const state = this.size++;
    this.node[state] = node;
    this.segment[state] = segment;
    this.cost[state] = cost;
    this.next[state] = this.heads[head];
    this.heads[head] = state;
  }

  /** The best state at the open position that no better one has reached before it. */
  pop(): number {
    const { heads } = this;
    const row = this.position * LEVELS;
    while (this.level <= this.limit[this.position]) {
      const state = heads[row + this.level];
      if (state === NO_STATE) this.level++;
      else {
        heads[row + this.level] = this.next[state];
        if (this.isFirstVisit(this.node[state], this.segment[state])) return state;
      }
    }
    return NO_STATE;
  }

  private isFirstVisit(node: number, segment: number): boolean {
    const { seen, stamp } = this;
    for (let slot = Math.imul(node + (segment << 20), 0x9e3779b1) >>> 19; ; slot = (slot + 1) % SEEN_SLOTS) {
      const at = 3 * slot;
      if (seen[at] !== stamp) {
        seen[at] = stamp;
        seen[at + 1] = node;
        seen[at + 2] = segment;
        return true;
      }
      if (seen[at + 1] === node && seen[at + 2] === segment) return false;
    }
  }
}
