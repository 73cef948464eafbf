/**
 * The best few states at one place of a beam search, while they are being gathered.
 *
 * Scores are small integers, so each has a list of its own, and a push or a pop is a few array writes. As
 * soon as there are enough states, `limit` falls to the score of the worst that is still wanted. The search
 * looks at it before it does any work, which is where most of its time is saved.
 */

export const NO_STATE = -1;

const LEVELS = 1024;
const CAPACITY = 1 << 15;
const SLOT_BITS = 16;
/** The score of a state that a better way to the same node has replaced. */
const REPLACED = -1;

export class Frontier {
  readonly node = new Int32Array(CAPACITY);
  readonly segment = new Int32Array(CAPACITY);
  /** The cost of the slips so far. */
  readonly cost = new Int32Array(CAPACITY);
  /** The worst score that is still worth pushing. */
  limit = 0;

  private readonly score = new Int32Array(CAPACITY);
  private readonly next = new Int32Array(CAPACITY);
  private readonly slotOf = new Int32Array(CAPACITY);
  /** A hash table of the states by node and segment. It holds a state's number plus one. */
  private readonly slots = new Uint16Array(1 << SLOT_BITS);
  /** For each score: its first state plus one, and how many it has. */
  private readonly heads = new Int32Array(LEVELS);
  private readonly counts = new Int32Array(LEVELS);
  private size = 0;
  /** The states within the limit, those that have been popped included. */
  private within = 0;
  private best = 0;
  /** No state that is left is better than this. */
  private level = 0;
  private isPopping = false;
  private width = 0;
  private depth = 0;
  private shift = 0;

  /** Starts again. It will keep about `width` states, none worse than the best by more than `depth`. */
  reset(width: number, depth: number): void {
    for (let state = 0; state < this.size; state++) {
      this.slots[this.slotOf[state]] = 0;
      if (this.score[state] !== REPLACED) this.heads[this.score[state]] = this.counts[this.score[state]] = 0;
    }
    this.size = this.within = 0;
    this.limit = this.best = this.level = LEVELS - 1;
    this.isPopping = false;
    this.width = width;
    this.depth = depth;
    // A narrow beam uses only as much of the table as stays in the processor's cache.
    this.shift = width > 128 ? 32 - SLOT_BITS : 32 - 12;
  }

  /** The caller has seen that `given` is within the limit. */
  push(given: number, node: number, segment: number, cost: number): void {
    const { slots, counts } = this;
    const score = this.isPopping && given < this.level ? this.level : given;
    const mask = -1 >>> this.shift;
    if (this.size > mask >> 1) return;
    let slot = Math.imul(node + (segment << 22), 0x9e3779b1) >>> this.shift;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const rival = slots[slot] - 1;
      if (this.node[rival] !== node || this.segment[rival] !== segment) continue;
      if (this.cost[rival] <= cost) return;
      const old = this.score[rival];
      if (old === score) return void (this.cost[rival] = cost);
      if (old <= this.limit) this.within--;
      if (--counts[old] === 0) this.heads[old] = 0;
      this.score[rival] = REPLACED;
      break;
    }

    const state = this.size++;
    this.node[state] = node;
    this.segment[state] = segment;
    this.cost[state] = cost;
    this.score[state] = score;
    this.slotOf[state] = slot;
    this.next[state] = this.heads[score];
    slots[slot] = this.heads[score] = state + 1;
    counts[score]++;
    if (score < this.best) this.best = this.level = score;

    let { limit } = this;
    let within = this.within + 1;
    if (within === 1) limit = Math.min(limit, score + this.depth);
    while (limit > this.best + this.depth || within - counts[limit] >= this.width) within -= counts[limit--];
    this.limit = limit;
    this.within = within;
  }

  /** The best state that is left. More may be pushed between pops. */
  pop(): number {
    const { heads } = this;
    this.isPopping = true;
    while (this.level <= this.limit) {
      const state = heads[this.level] - 1;
      if (state === NO_STATE) this.level++;
      else {
        heads[this.level] = this.next[state];
        if (this.score[state] !== REPLACED) return state;
      }
    }
    return NO_STATE;
  }
}
