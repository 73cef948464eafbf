/**
 * Counts of n-grams, in a hash table that grows only so far. From then on it makes room by forgetting the rarest, as in
 * lossy counting: a common n-gram comes back at once, and a rare one would have been left out of the model anyway.
 */
const FIRST_SLOTS = 1 << 12;
const FULL = 0.75;
/** A slot has three words and their count. */
const SLOT = 4;

export class NgramCounts {
  private slots = new Int32Array(FIRST_SLOTS * SLOT);
  private used = 0;

  /** `mostSlots` is a power of two. */
  constructor(private readonly mostSlots: number) {}

  add(a: number, b: number, c: number, count = 1): void {
    const { slots } = this;
    const at = this.find(a, b, c);
    if (slots[at + 3] === 0) {
      slots[at] = a;
      slots[at + 1] = b;
      slots[at + 2] = c;
      this.used++;
    }
    slots[at + 3] = Math.min(slots[at + 3] + count, 0x7fffffff);
    if (this.used * SLOT > slots.length * FULL) this.makeRoom();
  }

  get(a: number, b: number, c: number): number {
    return this.slots[this.find(a, b, c) + 3];
  }

  forEach(visit: (a: number, b: number, c: number, count: number) => void, slots = this.slots): void {
    for (let at = 0; at < slots.length; at += SLOT)
      if (slots[at + 3] > 0) visit(slots[at], slots[at + 1], slots[at + 2], slots[at + 3]);
  }

  private find(a: number, b: number, c: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(Math.imul(Math.imul(a, 0x9e3779b1) + b, 0x85ebca6b) + c, 0xc2b2ae35);
    let at = ((hash ^ (hash >>> 15)) * SLOT) & mask;
    while (slots[at + 3] > 0 && (slots[at] !== a || slots[at + 1] !== b || slots[at + 2] !== c))
      at = (at + SLOT) & mask;
    return at;
  }

  /** The least count that no more than `most` n-grams reach. */
  private leastOf(most: number): number {
    for (let least = 2; ; least = Math.ceil(least * 1.3)) {
      let reaching = 0;
      this.forEach((_a, _b, _c, count) => (reaching += Number(count >= least)));
      if (reaching <= most) return least;
    }
  }

  private makeRoom(): void {
    const old = this.slots;
    const grows = old.length < this.mostSlots * SLOT;
    const least = grows ? 1 : this.leastOf(this.used / 2);
    this.slots = new Int32Array(grows ? 2 * old.length : old.length);
    this.used = 0;
    this.forEach((a, b, c, count) => count >= least && this.add(a, b, c, count), old);
  }
}
