/** What the English ranker is told about a candidate. Each feature is scaled to lie roughly between −1 and 3. */
import { LIMITS } from "../limits.ts";
import { lower } from "../text/casing.ts";
import type { Keyboard } from "./keyboard.ts";
import type { Soundslike } from "./soundslike.ts";

export const FEATURES = [
  "cost of the slips",
  "rarity",
  "edit distance",
  "is one edit",
  "is one swap",
  "is one slip to a neighbouring key",
  "distance between the sounds",
  "sounds the same",
  "distance between the consonants",
  "distance when doubled letters count once",
  "letters only in the misspelling",
  "letters only in the candidate",
  "common beginning",
  "common ending",
  "same first letter",
  "same last letter",
  "length of the misspelling",
  "extra syllables",
  "missing syllables",
  "has a capital that was not typed",
  "has an apostrophe that was not typed",
  "is a possessive",
  "ends in an s that was not typed",
] as const;

const WIDTH = 2 * LIMITS.suggestedWord + 2;
const rows = new Uint8Array(3 * WIDTH);
const letterCounts = new Int8Array(32);

/** Edit distance with swaps, in reused rows: this runs a hundred times for each misspelling. */
function distance(a: string, b: string): number {
  let start = 0;
  let endA = Math.min(a.length, WIDTH - 1);
  let endB = Math.min(b.length, WIDTH - 1);
  while (start < endA && start < endB && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  for (; endA > start && endB > start && a.charCodeAt(endA - 1) === b.charCodeAt(endB - 1); endB--) endA--;
  const width = endB - start;
  let above = 0;
  let row = WIDTH;
  let twoAbove = 2 * WIDTH;
  for (let j = 0; j <= width; j++) rows[above + j] = j;
  for (let i = start, previous = -1; i < endA; i++) {
    const letter = a.charCodeAt(i);
    rows[row] = i - start + 1;
    for (let j = 1, before = -1; j <= width; j++) {
      const other = b.charCodeAt(start + j - 1);
      let best = Math.min(
        rows[above + j - 1] + (letter === other ? 0 : 1),
        rows[above + j] + 1,
        rows[row + j - 1] + 1,
      );
      if (letter === before && previous === other) best = Math.min(best, rows[twoAbove + j - 2] + 1);
      rows[row + j] = best;
      before = other;
    }
    previous = letter;
    const spare = twoAbove;
    twoAbove = above;
    above = row;
    row = spare;
  }
  return rows[above + width];
}

/** A word's letters, seen in the ways that the features compare. */
export class Outline {
  readonly letters: string;
  readonly sound: string;
  readonly consonants: string;
  readonly undoubled: string;
  readonly syllables: number;

  constructor(
    readonly word: string,
    soundslike: Soundslike,
  ) {
    this.letters = lower(word);
    this.sound = soundslike.of(word);
    this.undoubled = this.letters.replace(/(.)\1+/g, "$1");
    this.consonants = this.undoubled.replace(/[aeiouy']/g, "");
    this.syllables = this.letters.replace(/(?<=[^aeiouyl])e$/, "").match(/[aeiouy]+/g)?.length ?? 0;
  }
}

/** Writes the features of `candidate`, in the order of `FEATURES`. */
export function describe(
  typed: Outline,
  candidate: Outline,
  cost: number,
  rarity: number,
  keyboard: Keyboard,
  into: Float32Array,
): void {
  const a = typed.letters;
  const b = candidate.letters;
  const shorter = Math.min(a.length, b.length);
  let beginning = 0;
  while (beginning < shorter && a.charCodeAt(beginning) === b.charCodeAt(beginning)) beginning++;
  let ending = 0;
  while (ending < shorter && a.charCodeAt(a.length - 1 - ending) === b.charCodeAt(b.length - 1 - ending))
    ending++;

  letterCounts.fill(0);
  for (let at = 0; at < a.length; at++) letterCounts[a.charCodeAt(at) & 31]++;
  let onlyInCandidate = 0;
  for (let at = 0; at < b.length; at++) if (--letterCounts[b.charCodeAt(at) & 31] < 0) onlyInCandidate++;

  const edits = distance(a, b);
  const sounds = distance(typed.sound, candidate.sound);
  const oneInPlace = edits === 1 && a.length === b.length;
  let at = 0;
  into[at++] = cost / 60;
  into[at++] = (rarity - 120) / 30;
  into[at++] = edits / 2;
  into[at++] = Number(edits <= 1);
  into[at++] = Number(oneInPlace && onlyInCandidate === 0);
  into[at++] = Number(oneInPlace && onlyInCandidate === 1 && keyboard.has(a[beginning] + b[beginning]));
  into[at++] = sounds;
  into[at++] = Number(sounds === 0);
  into[at++] = distance(typed.consonants, candidate.consonants);
  into[at++] = distance(typed.undoubled, candidate.undoubled) / 2;
  into[at++] = (a.length - b.length + onlyInCandidate) / 2;
  into[at++] = onlyInCandidate / 2;
  into[at++] = Math.min(beginning, 6) / 3;
  into[at++] = Math.min(ending, 6) / 3;
  into[at++] = Number(beginning > 0);
  into[at++] = Number(ending > 0);
  into[at++] = (Math.min(a.length, 16) - 8) / 3;
  into[at++] = Math.max(0, typed.syllables - candidate.syllables);
  into[at++] = Math.max(0, candidate.syllables - typed.syllables);
  into[at++] = Number(candidate.word !== b && typed.word === a);
  into[at++] = Number(b.includes("'") && !a.includes("'"));
  into[at++] = Number(b.endsWith("'s"));
  into[at] = Number(b.endsWith("s") && !a.endsWith("s"));
}
