/**
 * The verdicts on the words that have been seen.
 *
 * Prose repeats itself: a million words hold some fifty thousand distinct ones. So the cost of checking words
 * outside the kernel is the cost of this table, whatever the language, and affixes and compounds are worked out once a
 * word. A word of up to twelve letters is its letters' one-byte codes packed into three integers. Finding
 * it makes no string, reads one line of the processor's cache, and has no loop over its letters, whose end
 * the processor could not predict. Other words go in a plain map. When either is full it starts again.
 */
import { unshared } from "../../runtime/text/code-units.ts";

export const UNSEEN = -1;
export const LONGEST_PACKED = 12;

/** A slot is the three integers, the last letters first, and the verdict. No word's first integer is 0. */
const SLOT = 4;
const FIRST_SLOTS = 1 << 9;
/** Up to here it grows in leaps. From here a larger table costs more in cache misses than moving to it does. */
const LARGE_SLOTS = 1 << 17;
const MOST_SLOTS = 1 << 19;
const MOST_UNPACKED = 1 << 16;

export class VerdictCache {
  private slots = new Int32Array(SLOT * FIRST_SLOTS);
  private count = 0;
  private readonly unpacked = new Map<string, number>();

  clear(): void {
    if (this.count > 0) this.slots = new Int32Array(SLOT * FIRST_SLOTS);
    this.count = 0;
    this.unpacked.clear();
  }

  getPacked(low: number, middle: number, high: number): number {
    const { slots } = this;
    const mask = slots.length - SLOT;
    for (let at = firstSlot(low, middle, high, mask); ; at = (at + SLOT) & mask) {
      if (((slots[at] ^ low) | (slots[at + 1] ^ middle) | (slots[at + 2] ^ high)) === 0) return slots[at + 3];
      if (slots[at] === 0) return UNSEEN;
    }
  }

  setPacked(low: number, middle: number, high: number, verdict: number): void {
    if (2 * SLOT * this.count >= this.slots.length) this.makeRoom();
    const { slots } = this;
    const mask = slots.length - SLOT;
    let at = firstSlot(low, middle, high, mask);
    while (slots[at] !== 0) at = (at + SLOT) & mask;
    slots[at] = low;
    slots[at + 1] = middle;
    slots[at + 2] = high;
    slots[at + 3] = verdict;
    this.count++;
  }

  get(word: string): number {
    return this.unpacked.get(word) ?? UNSEEN;
  }

  set(word: string, verdict: number): void {
    if (this.unpacked.size === MOST_UNPACKED) this.unpacked.clear();
    this.unpacked.set(unshared(word), verdict);
  }

  private makeRoom(): void {
    const old = this.slots;
    const isFull = old.length >= SLOT * MOST_SLOTS;
    this.slots = new Int32Array(
      isFull ? old.length : old.length * (old.length < SLOT * LARGE_SLOTS ? 16 : 2),
    );
    this.count = 0;
    for (let at = 0; !isFull && at < old.length; at += SLOT)
      if (old[at] !== 0) this.setPacked(old[at], old[at + 1], old[at + 2], old[at + 3]);
  }
}

function firstSlot(low: number, middle: number, high: number, mask: number): number {
  const mixed = Math.imul(low ^ Math.imul(middle ^ Math.imul(high, 0x2c1b3c6d), 0x297a2d39), 0x9e3779b1 | 0);
  return (mixed ^ (mixed >>> 14)) & mask;
}
