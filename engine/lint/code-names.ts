/**
 * The terms that the names in a document's hidden code vouch for. A string that is shown is checked like any prose, so it
 * vouches for nothing.
 *
 * A project has millions of names and some thousands of different ones. So a name is known by 64 bits of hash, which are
 * worked out while its end is found, and becomes a string only when it is first met.
 */
import { unshared } from "../../runtime/text/code-units.ts";
import type { FilterText } from "../filters/filter-text.ts";

/** A run of letters and digits that is this long is encoded data, in which any short word turns up. */
const LONGEST_NAME = 48;
const SPACE = 0x20;

/** For each unit of Latin-1: whether it is a letter, or may be in a run of base 64. */
const IN_RUN = Uint8Array.from({ length: 0x100 }, (_, unit) =>
  Number(unit >= 0xc0 || /[A-Za-z\d+]/.test(String.fromCharCode(unit))),
);

/** A slot is the two halves of the hash, the first of them odd, the place of its terms, and the piece that last had it. */
const SLOT = 4;
const SLOTS = 1 << 17;
const NO_TERMS = 0;

function isInRun(unit: number): boolean {
  return unit < 0x100 ? IN_RUN[unit] === 1 : unit < 0x2000;
}

export class CodeNames {
  private readonly slots = new Int32Array(SLOT * SLOTS);
  private terms: (readonly string[])[] = [[]];
  private count = 0;
  private piece = 0;

  constructor(private readonly termsOf: (name: string) => readonly string[]) {}

  /** A term may come more than once. */
  termsIn({ code, original, units }: FilterText): string[] {
    const found: string[] = [];
    this.piece = (this.piece + 1) | 0;
    for (let range = 0; range < code.length; range += 2) {
      for (let at = code[range], end = code[range + 1]; at < end; at++) {
        if (units[at] !== SPACE) continue;
        const start = at;
        let low = 0;
        let high = 0;
        for (let unit; at < end && isInRun((unit = original.charCodeAt(at))); at++) {
          low = Math.imul(low ^ unit, 0x9e3779b1 | 0);
          high = Math.imul((high + unit) | 0, 0x2c1b3c6d) ^ (low >>> 15);
        }
        if (at - start < 2 || at - start > LONGEST_NAME) continue;
        const slot = this.slotOf(low | 1, high);
        if (this.slots[slot] === 0) this.learn(slot, low | 1, high, original.slice(start, at));
        if (this.slots[slot + 2] === NO_TERMS || this.slots[slot + 3] === this.piece) continue;
        this.slots[slot + 3] = this.piece;
        for (const term of this.terms[this.slots[slot + 2]]) found.push(term);
      }
    }
    return found.slice();
  }

  /** When the table is full, it starts again. */
  private slotOf(low: number, high: number): number {
    const { slots } = this;
    if (this.count > 0.75 * SLOTS) {
      slots.fill(0);
      [this.terms, this.count] = [[[]], 0];
    }
    let slot = ((high >>> 8) % SLOTS) * SLOT;
    while (slots[slot] !== 0 && (slots[slot] !== low || slots[slot + 1] !== high))
      slot = (slot + SLOT) % slots.length;
    return slot;
  }

  private learn(slot: number, low: number, high: number, slice: string): void {
    const run = unshared(slice);
    const terms = /[\d+]/.test(run)
      ? run.split(/[\d+]+/).flatMap((name) => (name.length > 1 ? this.termsOf(name) : []))
      : this.termsOf(run);
    this.slots[slot] = low;
    this.slots[slot + 1] = high;
    this.slots[slot + 2] = terms.length > 0 ? this.terms.push(terms) - 1 : NO_TERMS;
    this.count++;
  }
}
