/**
 * The verdicts on the words that have been seen, found by their characters without making a string.
 *
 * Prose repeats itself: a million words hold some fifty thousand distinct ones. So the cost of checking
 * text is the cost of this table, whatever the language, and affixes and compounds are worked out once a
 * word. It is open addressing over two typed arrays; when it is full it starts again.
 */

export const UNSEEN = -1;

const FIRST_SLOTS = 1 << 10;
const MOST_SLOTS = 1 << 19;
/** Room in the pool for each slot. The table is kept half empty, so a word has twice this on average. */
const UNITS_PER_SLOT = 6;

export const HASH_SEED = 0x811c9dc5 | 0;

export function hashStep(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x01000193);
}

export class VerdictCache {
  /** Pairs of a word's hash and its place in the pool. Place 0 marks a free slot. */
  private slots = new Int32Array(2 * FIRST_SLOTS);
  /** For each word: its length, its verdict, its code units. */
  private pool = new Uint16Array(UNITS_PER_SLOT * FIRST_SLOTS);
  private used = 1;
  private count = 0;

  clear(): void {
    if (this.count === 0) return;
    this.slots = new Int32Array(2 * FIRST_SLOTS);
    this.pool = new Uint16Array(UNITS_PER_SLOT * FIRST_SLOTS);
    this.used = 1;
    this.count = 0;
  }

  get(units: Uint16Array, start: number, length: number, hash: number): number {
    const { slots, pool } = this;
    const mask = slots.length - 2;
    for (let slot = firstSlot(hash, mask); ; slot = (slot + 2) & mask) {
      const place = slots[slot + 1];
      if (place === 0) return UNSEEN;
      if (slots[slot] !== hash || pool[place] !== length) continue;
      let at = 0;
      while (at < length && pool[place + 2 + at] === units[start + at]) at++;
      if (at === length) return pool[place + 1];
    }
  }

  set(units: Uint16Array, start: number, length: number, hash: number, verdict: number): void {
    if (4 * this.count >= this.slots.length || this.used + 2 + length > this.pool.length) this.makeRoom();
    const { pool, used } = this;
    pool[used] = length;
    pool[used + 1] = verdict;
    for (let at = 0; at < length; at++) pool[used + 2 + at] = units[start + at];
    this.occupy(hash, used);
    this.used += 2 + length;
    this.count++;
  }

  private occupy(hash: number, place: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = firstSlot(hash, mask);
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = place;
  }

  private makeRoom(): void {
    const { slots, pool } = this;
    if (slots.length >= 2 * MOST_SLOTS) return this.clear();
    this.slots = new Int32Array(2 * slots.length);
    this.pool = new Uint16Array(2 * pool.length);
    this.pool.set(pool);
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot + 1] !== 0) this.occupy(slots[slot], slots[slot + 1]);
  }
}

function firstSlot(hash: number, mask: number): number {
  return ((hash ^ (hash >>> 15)) << 1) & mask;
}
