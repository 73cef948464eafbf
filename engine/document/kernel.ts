/**
 * The engine's side of the WebAssembly kernel in kernel/, which passes over words that are known to be right.
 *
 * One instance serves all spellers, since each would reserve gigabytes of address space. So the words of a
 * vocabulary carry a tag, and a vocabulary that changes takes a new one. A built-in dictionary has its common words
 * ready, and the kernel learns as many of them as the text so far has made worthwhile.
 */
import { fromCodeUnits } from "../../runtime/text/code-units.ts";
import type { Vocabulary } from "../check/vocabulary.ts";
import type { FilterText } from "../filters/filter-text.ts";
import type { Platform } from "../platform.ts";
import type { CharacterKinds } from "../text/alphabet.ts";

/** Why the kernel has stopped. */
export enum Stop {
  /** Its window has no more words. */
  End,
  Wrong,
  /** It waits to `remember` whether a wrong word stays wrong with what is tied to it. */
  UnseenWithTies,
  /** It waits to `remember` the verdict on the word by itself. */
  Unseen,
  /** The range has any number of words, and the last may go on past it. */
  Unclear,
}

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly KINDS: WebAssembly.Global;
  readonly TEXT: WebAssembly.Global;
  readonly STOP: WebAssembly.Global;
  readonly WRONG_WORDS: WebAssembly.Global;
  readonly WINDOW: WebAssembly.Global;
  readonly begin: (count: number, tag: number) => void;
  readonly skip: (at: number, collects: number) => Stop;
  readonly remember: (isWrong: number) => void;
  readonly learn: (size: number, tag: number) => void;
  readonly isFull: () => number;
  readonly clear: () => void;
}

/** What the kernel's table has of one revision of a vocabulary. */
interface Share {
  readonly tag: number;
  readonly revision: number;
  /** Code units that were scanned, and bytes of the common words that were learned. */
  scanned: number;
  learned: number;
}

const LAST_TAG = 0xfe;
const LINE_FEED = 0x0a;

/** How many bytes of the common words are worth learning for this much text. */
function worthLearning(scanned: number): number {
  return Math.min(4 * scanned, 200 * Math.sqrt(scanned));
}

const kernels = new WeakMap<Platform, Kernel | undefined>();

/** Nothing where WebAssembly or its vectors cannot run: under a page's CSP, `--jitless`, or a tight `ulimit -v`. */
export function kernelOf(platform: Platform): Kernel | undefined {
  if (!kernels.has(platform)) {
    try {
      const binary = platform.kernel?.();
      kernels.set(platform, binary && new Kernel(new WebAssembly.Instance(new WebAssembly.Module(binary))));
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

  private readonly code: Exports;
  private readonly kindsTable: Uint8Array;
  private readonly window: Uint16Array;
  private readonly batch: Uint8Array;
  private readonly wrongWords: Uint16Array;
  private readonly stop: Int32Array;
  private shares = new WeakMap<Vocabulary, Share>();
  private lastTag = 0;
  private collected = "";

  /** What is in the window: the text from `base` to `limit`, as it was for these. */
  private base = 0;
  private limit = 0;
  private text: FilterText | undefined;
  private vocabulary: Vocabulary | undefined;
  private revision = 0;
  private kinds: CharacterKinds | undefined;
  private classified = 0;

  constructor({ exports }: WebAssembly.Instance) {
    const { memory, KINDS, TEXT, STOP, WINDOW, WRONG_WORDS } = (this.code = exports as unknown as Exports);
    this.kindsTable = new Uint8Array(memory.buffer, Number(KINDS), 0x10000);
    this.window = new Uint16Array(memory.buffer, Number(TEXT), Number(WINDOW));
    this.batch = new Uint8Array(memory.buffer, Number(TEXT), this.window.byteLength);
    this.stop = new Int32Array(memory.buffer, Number(STOP), 3);
    this.wrongWords = new Uint16Array(memory.buffer, Number(WRONG_WORDS), this.window.length);
  }

  /** Goes on from `at`, which is not within a word. If it `collects`, it stops for no word that it knows. */
  skip(text: FilterText, at: number, vocabulary: Vocabulary, collects: boolean): Stop {
    const isCurrent =
      text === this.text &&
      vocabulary === this.vocabulary &&
      vocabulary.revision === this.revision &&
      vocabulary.kinds.classified === this.classified;
    if (!isCurrent || at <= this.base || at >= this.limit) this.load(text, at, vocabulary);
    const reason = this.code.skip(at - this.base, collects ? 1 : 0);
    this.start = this.base + this.stop[0];
    this.end = this.base + this.stop[1];
    return reason;
  }

  remember(isWrong: boolean): void {
    this.code.remember(isWrong ? 1 : 0);
  }

  /** The wrong words that it has collected since this was last asked, a line each. */
  takeCollected(): string {
    this.gather();
    const { collected } = this;
    this.collected = "";
    return collected;
  }

  /** Lets go of a text that has been gone through, and of its speller. */
  release(): void {
    this.text = this.vocabulary = undefined;
  }

  private gather(): void {
    const { stop } = this;
    if (stop[2] > 0) this.collected += fromCodeUnits(this.wrongWords.subarray(0, stop[2]));
    stop[2] = 0;
  }

  /** The window begins with the unit before `at`, which may be tied to the first word. */
  private load(text: FilterText, at: number, vocabulary: Vocabulary): void {
    const { window } = this;
    const limit = Math.min(text.original.length + 1, at + window.length - 1);
    const share = this.shareOf(vocabulary);
    this.gather();
    share.scanned += limit - at;
    this.learn(vocabulary, share);
    this.loadKinds(vocabulary.kinds);
    window[0] = at > 0 ? text.units[at - 1] : 0;
    window.set(text.units.subarray(at, limit), 1);
    this.code.begin(limit - at + 1, share.tag);
    this.base = at - 1;
    this.limit = limit;
    this.text = text;
    this.vocabulary = vocabulary;
    this.revision = vocabulary.revision;
  }

  private loadKinds(kinds: CharacterKinds): void {
    if (kinds === this.kinds && kinds.classified === this.classified) return;
    if (kinds !== this.kinds) for (let unit = 0; unit < 0x80; unit++) kinds.of(unit);
    this.kindsTable.set(kinds.table);
    this.kinds = kinds;
    this.classified = kinds.classified;
  }

  private shareOf(vocabulary: Vocabulary): Share {
    const { revision } = vocabulary;
    const known = this.shares.get(vocabulary);
    if (known?.revision === revision && !this.code.isFull()) return known;
    if (this.lastTag === LAST_TAG || this.code.isFull()) {
      this.code.clear();
      this.shares = new WeakMap();
      this.lastTag = 0;
    }
    const share = { tag: (this.lastTag += 2), revision, scanned: 0, learned: 0 };
    this.shares.set(vocabulary, share);
    return share;
  }

  private learn(vocabulary: Vocabulary, share: Share): void {
    const { batch } = this;
    for (
      let wanted: number;
      (wanted = worthLearning(share.scanned) - share.learned) > Math.min(share.learned, batch.length);
    ) {
      const words = vocabulary.commonWords(share.learned, Math.min(Math.floor(wanted), batch.length));
      const size = words.lastIndexOf(LINE_FEED) + 1;
      batch.set(words);
      this.code.learn(size, share.tag);
      share.learned = size > 0 ? share.learned + size : Infinity;
    }
  }
}
