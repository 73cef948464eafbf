/**
 * The engine's side of the WebAssembly kernel in kernel/, which passes over words that are known to be right.
 *
 * One instance serves all spellers, since each would reserve gigabytes of address space. So the words of a
 * vocabulary carry a tag, and a vocabulary that changes takes a new one.
 */
import type { ByteBuilder } from "../../runtime/text/byte-builder.ts";
import { wholeUtf8Length } from "../../runtime/text/utf8.ts";
import type { ValueSet } from "../../runtime/value-set.ts";
import type { Vocabulary } from "../check/vocabulary.ts";
import type { FilterText } from "../filters/filter-text.ts";
import type { Platform } from "../platform.ts";
import type { CharacterKinds } from "../text/alphabet.ts";
import { type Exports, Views } from "./kernel-memory.ts";

export enum Answer {
  Right,
  Wrong,
  /** It is wrong, unless it is right with what is tied to it. */
  WrongAlone,
}

/** Why the kernel has stopped. */
export enum Stop {
  Wrong = 1,
  /** The range has any number of words, and the last may go on past it. */
  Unclear = 3,
  /** Its window has no more words. */
  End,
}

/** Whom the kernel asks about a range of the text, the first time that it meets those letters. */
export interface Judge {
  readonly text: FilterText;
  /** `isUnlisted` says that it is not among the vocabulary's `rightWords`. */
  verdictOn(vocabulary: Vocabulary, start: number, end: number, isUnlisted: boolean): Answer;
  verdictWithTies(vocabulary: Vocabulary, start: number, end: number): Answer;
}

/** The text from `base` to `limit` is in the window, as it was for these. */
interface Loaded {
  readonly judge: Judge;
  readonly vocabulary: Vocabulary;
  readonly revision: number;
  readonly base: number;
  readonly limit: number;
}

const TAG_STEP = 4;
const LAST_TAG = 0xfc;

/** A shorter text is done before the kernel has been handed it. */
const WORTH_CALLING = 256;
/** TypeScript passes over this much text in the time that the kernel takes to start. Each filter's pass counts. */
const WORTH_STARTING = 60_000;

const kernels = new WeakMap<Platform, Kernel | undefined>();
const scannedWithout = new WeakMap<Platform, number>();

/**
 * The kernel, for a text of this length. Nothing while there has been little text, and where WebAssembly or its vectors
 * cannot run: under a page's CSP, `--jitless`, or a tight `ulimit -v`.
 */
export function kernelOf(platform: Platform, length = Infinity): Kernel | undefined {
  if (length < WORTH_CALLING) return undefined;
  if (!kernels.has(platform)) {
    const scanned = (scannedWithout.get(platform) ?? 0) + length;
    scannedWithout.set(platform, scanned);
    if (scanned < WORTH_STARTING) return undefined;
    try {
      const binary = platform.kernel?.();
      kernels.set(platform, binary && new Kernel(new WebAssembly.Module(binary)));
    } catch {
      kernels.set(platform, undefined);
    }
  }
  return kernels.get(platform);
}

export class Kernel {
  /** The range at which it has stopped. */
  start = 0;
  end = 0;

  readonly code: Exports;
  readonly memory: Views;
  private tags = new WeakMap<Vocabulary, { readonly tag: number; readonly revision: number }>();
  private lastTag = 0;
  private loaded: Loaded | undefined;
  private rightWords: ValueSet | undefined;
  private kinds: CharacterKinds | undefined;
  private classified = 0;

  constructor(module: WebAssembly.Module) {
    const engine = {
      verdictOn: (start: number, end: number, isUnlisted: number): Answer => {
        const { judge, vocabulary, base } = this.loaded as Loaded;
        return judge.verdictOn(vocabulary, base + start, base + end, isUnlisted !== 0);
      },
      verdictWithTies: (start: number, end: number): Answer => {
        const { judge, vocabulary, base } = this.loaded as Loaded;
        return judge.verdictWithTies(vocabulary, base + start, base + end);
      },
    };
    this.code = new WebAssembly.Instance(module, { engine }).exports as unknown as Exports;
    this.memory = new Views(this.code);
  }

  /** Writes the code units of `bytes`, and gives their number. Nothing if they are not valid UTF-8. */
  decode(bytes: Uint8Array, units: Uint16Array): number | undefined {
    const { utf8, window } = this.memory;
    let length = 0;
    this.release();
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + utf8.length);
      const size = part.length < utf8.length ? part.length : wholeUtf8Length(part);
      utf8.set(part);
      const count = this.code.decode(size);
      if (count < 0) return undefined;
      units.set(window.subarray(0, count), length);
      length += count;
      at += size;
    }
    return length;
  }

  /** Visits, in order, the places where an address may have a dot, an at sign or "://". */
  forEachAddressMark({ units, length }: FilterText, visit: (at: number) => void): void {
    const { marks, window } = this.memory;
    this.release();
    for (let base = 0; base + 1 < length; base += window.length - 2) {
      const part = units.subarray(base, Math.min(base + window.length, length + 1));
      window.set(part);
      const count = this.code.findAddressMarks(part.length - 2);
      for (let mark = 0; mark < count; mark++) visit(base + marks[mark]);
    }
  }

  /** Goes on from `at`, which is not within a word. With `lines`, it adds a wrong word to those, and does not stop. */
  skip(judge: Judge, at: number, vocabulary: Vocabulary, lines?: ByteBuilder): Stop {
    const { loaded } = this;
    const isCurrent =
      loaded?.judge === judge &&
      loaded.vocabulary === vocabulary &&
      loaded.revision === vocabulary.revision &&
      vocabulary.kinds.classified === this.classified &&
      at > loaded.base &&
      at < loaded.limit;
    const { base } = isCurrent ? loaded : this.load(judge, at, vocabulary);
    const reason = this.code.skip(at - base, lines ? 1 : 0);
    const { stop, wrongWords } = this.memory;
    if (stop[2] > 0) lines?.add(wrongWords.subarray(0, stop[2]));
    this.start = base + stop[0];
    this.end = base + stop[1];
    return reason;
  }

  /** Lets go of a text that has been gone through, and of its speller. The window is then free for other work. */
  release(): void {
    this.loaded = undefined;
  }

  /** The window begins with the unit before `at`, which may be tied to the first word. */
  private load(judge: Judge, at: number, vocabulary: Vocabulary): Loaded {
    const { window } = this.memory;
    const { length, units } = judge.text;
    const limit = Math.min(length + 1, at + window.length - 1);
    this.loadKinds(vocabulary.kinds);
    window[0] = at > 0 ? units[at - 1] : 0;
    window.set(units.subarray(at, limit), 1);
    this.code.begin(limit - at + 1, this.tagOf(vocabulary), Number(this.loadRightWords(vocabulary)));
    return (this.loaded = { judge, vocabulary, revision: vocabulary.revision, base: at - 1, limit });
  }

  loadKinds(kinds: CharacterKinds): void {
    if (kinds === this.kinds && kinds.classified === this.classified) return;
    if (kinds !== this.kinds) for (let unit = 0; unit < 0x80; unit++) kinds.of(unit);
    this.memory.kinds.set(kinds.table);
    this.kinds = kinds;
    this.classified = kinds.classified;
  }

  private loadRightWords({ rightWords }: Vocabulary): boolean {
    if (!rightWords || rightWords.units.length > this.memory.rightWords.length) return false;
    if (rightWords !== this.rightWords) this.memory.rightWords.set((this.rightWords = rightWords).units);
    return true;
  }

  private tagOf(vocabulary: Vocabulary): number {
    const { revision } = vocabulary;
    const known = this.tags.get(vocabulary);
    if (known?.revision === revision && !this.code.isFull()) return known.tag;
    if (this.lastTag === LAST_TAG || this.code.isFull()) {
      this.code.clear();
      this.tags = new WeakMap();
      this.lastTag = 0;
    }
    this.tags.set(vocabulary, { tag: (this.lastTag += TAG_STEP), revision });
    return this.lastTag;
  }
}
