/**
 * What lies beneath each node of the stem trie: which letters, and how long the words go on. A state
 * whose node cannot supply the rest of the misspelling is a dead end however good it looks so far. Marking
 * those down keeps the beam for the others.
 *
 * It is one 32-bit word a node: a bit for each letter, then the fewest and the most letters to a word's end.
 */
import type { Sections } from "../dictionary/format/container.ts";
import type { Dictionary, Summary } from "../dictionary/format/dictionary.ts";
import { ROOT, type Trie } from "../dictionary/format/trie.ts";
import { hasCompounds } from "./segments.ts";

export const LOOK_AHEAD = "stems.outlook";

const LETTER_BITS = 25;
const FEWEST_SHIFT = 25;
const MOST_SHIFT = 28;
const FEWEST_MAX = 7;
const MOST_MAX = 15;

/** What a letter that cannot be supplied, and each letter too many or too few, is guessed to cost. */
const LACKING_LETTER = 24;
const WRONG_LENGTH = 16;

/** Letters beyond the first 25 share bits, which only makes the look-ahead more hopeful. */
function bitOf(unit: number): number {
  return 1 << (unit % LETTER_BITS);
}

/** It is empty with affixes or compounds, where what is beneath a stem's node is not all that can follow it. */
function computed({ isPlain, grammar }: Summary, { labels, firstChild, firstValue }: Trie): Uint32Array {
  if (!isPlain || hasCompounds(grammar)) return new Uint32Array();
  const lookAhead = new Uint32Array(labels.length);
  for (let node = labels.length - 1; node >= ROOT; node--) {
    let letters = 0;
    let fewest = firstValue[node] < firstValue[node + 1] ? 0 : FEWEST_MAX;
    let most = 0;
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      const below = lookAhead[child];
      letters |= below | bitOf(labels[child]);
      fewest = Math.min(fewest, ((below >>> FEWEST_SHIFT) & FEWEST_MAX) + 1);
      most = Math.min(MOST_MAX, Math.max(most, (below >>> MOST_SHIFT) + 1));
    }
    lookAhead[node] = (letters & ((1 << LETTER_BITS) - 1)) | (fewest << FEWEST_SHIFT) | (most << MOST_SHIFT);
  }
  return lookAhead;
}

export function lookAheadSections(summary: Summary, trie: Trie): Sections {
  const lookAhead = computed(summary, trie);
  return lookAhead.length > 0 ? { [LOOK_AHEAD]: lookAhead } : {};
}

/** A page's dictionaries come without it, since it takes longer to download than to compute. */
export function lookAheadOf({ container, summary, stems }: Dictionary): Int32Array {
  const { buffer, byteOffset, length } = container.u32(LOOK_AHEAD, () => computed(summary, stems.trie));
  return new Int32Array(buffer, byteOffset, length);
}

function countBits(bits: number): number {
  let pairs = bits - ((bits >> 1) & 0x55555555);
  pairs = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((pairs + (pairs >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** What is left of a misspelling from some place on. */
export class Remainder {
  private letters = 0;
  private length = 0;

  set(typed: Uint16Array, from: number, end: number): void {
    this.letters = 0;
    for (let at = from; at < end; at++) this.letters |= bitOf(typed[at]);
    this.length = Math.min(MOST_MAX, end - from);
  }

  /** What the letters that a node with this look-ahead lacks will cost. Every node beneath it lacks them too. */
  costOfLetters(lookAhead: number): number {
    return countBits(this.letters & ~lookAhead) * LACKING_LETTER;
  }

  /** A guess at what all the slips still to come will cost. */
  costBeneath(lookAhead: number): number {
    const tooShort = this.length - (lookAhead >>> MOST_SHIFT);
    const tooLong = ((lookAhead >>> FEWEST_SHIFT) & FEWEST_MAX) - this.length;
    return this.costOfLetters(lookAhead) + Math.max(0, tooShort, tooLong) * WRONG_LENGTH;
  }
}
