/** How much of a passage is words, and which of them may be doubled. kernel/tally.ts does the same for most passages. */
import type { Kernel } from "../document/kernel.ts";
import type { FilterText } from "../filters/filter-text.ts";
import { CharacterKind, type CharacterKinds } from "../text/alphabet.ts";

export interface Tally {
  /** Of two letters or more, in the dictionary's script. */
  words: number;
  /** Of those, the ones between spaces, as most of a sentence's are. */
  spaced: number;
  /** And the unknown ones that are shaped like prose, and the ones that are data or code. */
  unknown: number;
  shaped: number;
  otherLetters: number;
  /** Digits and punctuation. */
  marks: number;
}

export const NO_TALLY: Tally = { words: 0, spaced: 0, unknown: 0, shaped: 0, otherLetters: 0, marks: 0 };

function isOtherLetter(unit: number): boolean {
  return (unit >= 0x370 && unit < 0x2000) || (unit >= 0x3040 && unit < 0xd800);
}

function countHere({ units, length }: FilterText, kinds: CharacterKinds, tally: Tally): number[] {
  const repeats: number[] = [];
  // The first word's neighbour is in the passage before.
  for (let at = 0, previous = -1; at < length; at++) {
    if (units[at] <= 0x20) continue;
    const start = at;
    let hash = 0;
    for (
      let unit;
      (unit = units[at]) < 0x80
        ? (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a
        : kinds.of(unit) === CharacterKind.Letter;
      at++
    )
      hash = (Math.imul(hash, 31) + (unit | 0x20)) & 0x3fffffff;
    if (at === start) {
      if (isOtherLetter(units[at])) tally.otherLetters++;
      else if (units[at] < 0x80) tally.marks++;
      continue;
    }
    if (at - start > 1) {
      tally.words++;
      if (units[start - 1] === 0x20 && units[at] === 0x20) tally.spaced++;
    }
    if (previous < 0 || hash === previous) repeats.push(start, at);
    previous = hash;
    at--;
  }
  return repeats;
}

function countIn(
  kernel: Kernel,
  { units, length }: FilterText,
  kinds: CharacterKinds,
  tally: Tally,
): number[] | undefined {
  const { window, marks, stop } = kernel.memory;
  if (length >= window.length) return undefined;
  kernel.release();
  kernel.loadKinds(kinds);
  window[0] = 0;
  window.set(units.subarray(0, length), 1);
  const count = kernel.code.tally(length + 1);
  if (count < 0) return undefined;
  tally.words += stop[0];
  tally.spaced += stop[1];
  tally.otherLetters += stop[2];
  tally.marks += stop[3];
  const repeats: number[] = [];
  for (let at = 0; at < 2 * count; at++) repeats.push(marks[at] - 1);
  return repeats;
}

/** Adds the words and the marks to `tally`. It gives the start and the end of each word that may repeat the one before. */
export function count(text: FilterText, kinds: CharacterKinds, tally: Tally, kernel?: Kernel): number[] {
  return (kernel && countIn(kernel, text, kinds, tally)) ?? countHere(text, kinds, tally);
}
