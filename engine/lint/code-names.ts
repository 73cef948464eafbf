/**
 * The terms that the names in a document's hidden code vouch for. A string that is shown is checked like any prose, so it
 * vouches for nothing. Code also holds text that nothing checks, such as a YAML value, whose words are only mentions.
 *
 * A project has millions of names and some thousands of different ones. So a name is known by 64 bits of hash, which are
 * worked out while its end is found, and becomes a string only when it is first met. kernel/code-names.ts finds the names of
 * most passages, and `forEachName` those of the rest.
 */
import { copyCodeUnits, unshared } from "../../runtime/text/code-units.ts";
import type { Kernel } from "../document/kernel.ts";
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
const FIRST_SLOTS = 1 << 13;
const MOST_SLOTS = 1 << 17;
const NO_TERMS = 0;

/** What stands on each side of a word of a sentence, of a quotation or of a value, and not of a name in an expression. */
const BEFORE_TEXT =
  /(?<=(?:[\p{L}\p{N}][,.;!?]?|[:#*/-]) {1,2}\(?|\p{L}-|["'>“]|\\n|(?:^|[\r\n])[-+]?[ \t]{0,80})/uy;
const AFTER_TEXT =
  /(?:['’]s)?(?:\)?[,.:!?]{0,3}(?: {1,2}(?:[\p{L}\p{N}#"]|[%{(][^\s}])|[ \t]{0,8}(?:[\r\n]|$)|["'”](?![ \t]*[:=])|<\/|\\n)|-\p{L}+ \p{L})/uy;

function standsInText(original: string, start: number, end: number): boolean {
  [BEFORE_TEXT.lastIndex, AFTER_TEXT.lastIndex] = [start, end];
  // A colon after a word that begins its line makes a key of it.
  const isKey = original[end] === ":" && !/\p{L} $/u.test(original.slice(Math.max(0, start - 2), start));
  return !isKey && AFTER_TEXT.test(original) && BEFORE_TEXT.test(original);
}

function isInRun(unit: number): boolean {
  return unit < 0x100 ? IN_RUN[unit] === 1 : unit < 0x2000;
}

/** It is given a name's place and the halves of its hash. */
type Visit = (start: number, end: number, low: number, high: number) => void;

function forEachName({ code, original, units }: FilterText, visit: Visit): void {
  for (let range = 0; range < code.length; range += 2) {
    for (let at = code[range], end = code[range + 1]; at < end; at++) {
      const start = at;
      let low = 0;
      let high = 0;
      for (let unit; at < end && units[at] === SPACE && isInRun((unit = original.charCodeAt(at))); at++) {
        low = Math.imul(low ^ unit, 0x9e3779b1 | 0);
        high = Math.imul((high + unit) | 0, 0x2c1b3c6d) ^ (low >>> 15);
      }
      if (at - start > 1 && at - start <= LONGEST_NAME) visit(start, at, low, high);
    }
  }
}

/** The kernel has a hash of its own, so a name may be learned twice. */
function forEachNameIn(kernel: Kernel, { code, original, units, length }: FilterText, visit: Visit): void {
  const { window, marks, codeNames } = kernel.memory;
  kernel.release();
  copyCodeUnits(original, window);
  window.set(units.subarray(0, length), window.length / 2);
  marks.set(code);
  const size = 3 * kernel.code.findCodeNames(length, code.length / 2);
  for (let at = 0; at < size; at += 3)
    visit(codeNames[at] & 0xffff, codeNames[at] >>> 16, codeNames[at + 1], codeNames[at + 2]);
}

export interface CodeTerms {
  readonly names: readonly string[];
  /** The words of text that is not checked. */
  readonly mentions: readonly string[];
}

export const NO_CODE_TERMS: CodeTerms = { names: [], mentions: [] };

export class CodeNames {
  private slots = new Int32Array(SLOT * FIRST_SLOTS);
  private terms: (readonly string[])[] = [[]];
  private count = 0;
  private piece = 0;

  constructor(private readonly termsOf: (name: string) => readonly string[]) {}

  /** A term may come more than once. */
  termsIn(text: FilterText, kernel?: Kernel): CodeTerms {
    if (text.code.length === 0) return NO_CODE_TERMS;
    const [names, mentions]: string[][] = [[], []];
    const piece = (this.piece = (this.piece + 1) | 0);
    const visit: Visit = (start, end, low, high) => {
      if (4 * SLOT * this.count > 3 * this.slots.length) this.makeRoom();
      const { slots } = this;
      const slot = this.slotOf(low | 1, high);
      if (slots[slot] === 0) this.learn(slot, low | 1, high, text.original.slice(start, end));
      if (slots[slot + 2] === NO_TERMS || slots[slot + 3] === piece) return;
      const terms = this.terms[slots[slot + 2]];
      const isMention = terms.length === 1 && standsInText(text.original, start, end);
      if (!isMention) slots[slot + 3] = piece;
      for (const term of terms) (isMention ? mentions : names).push(term);
    };
    if (kernel && Math.max(text.length, text.code.length) <= kernel.memory.window.length / 2)
      forEachNameIn(kernel, text, visit);
    else forEachName(text, visit);
    return { names: names.slice(), mentions: [...new Set(mentions)] };
  }

  private slotOf(low: number, high: number): number {
    const { slots } = this;
    const last = slots.length - SLOT;
    let slot = (high >>> 6) & last;
    while (slots[slot] !== 0 && (slots[slot] !== low || slots[slot + 1] !== high))
      slot = (slot + SLOT) & last;
    return slot;
  }

  /** The table starts small, since new memory is dear. When the largest is full, it starts again. */
  private makeRoom(): void {
    const old = this.slots;
    if (old.length === SLOT * MOST_SLOTS) {
      old.fill(0);
      [this.terms, this.count] = [[[]], 0];
      return;
    }
    const slots = (this.slots = new Int32Array(4 * old.length));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      const slot = this.slotOf(old[from], old[from + 1]);
      for (let at = 0; at < SLOT; at++) slots[slot + at] = old[from + at];
    }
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
