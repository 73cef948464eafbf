/** What a session goes through and corrects: a document, or a list of words. */
import type { Misspelling } from "../../generated/typescript/types.ts";
import type { SpellerState } from "../speller-state.ts";
import { withoutDoubledDot } from "../text/closing-dot.ts";
import { Verdict } from "../check/vocabulary.ts";
import { Locator } from "../document/locator.ts";
import { Scanner } from "../document/scanner.ts";
import type { Pipeline } from "../filters/pipeline.ts";
import { CheckedText } from "./checked-text.ts";
import { piecesOf } from "./pieces.ts";

export interface Draft {
  /** The text that offsets count in, with the corrections so far. */
  readonly text: string;
  /** How far in `text` the check has come. On a word, that is its start. */
  readonly position: number;
  readonly words: readonly string[];
  readonly index: number;
  /** The part of the original that is behind, from 0 to 1. */
  readonly progress: number;
  /** Goes through the draft, a small step at a time. A step that finds no misspelling gives nothing. */
  steps(): Iterable<Misspelling | undefined>;
  /** What gives the prose on each side of the misspelling of the latest step, whenever it is called. */
  around(): () => [before: string, after: string];
  /** Replaces the misspelling of the latest step. */
  correct(correction: string): { readonly original: string; readonly replacement: string };
  /** Drops the corrections. No step may follow. */
  revert(): void;
}

/** Its state is asked for at each word, since an answer or another speller may add to the lists. */
interface Judge {
  readonly state: SpellerState;
}

/** From this length a piece is a small enough step, for progress too, and right words need not each be one. */
const LONG_TEXT = 1 << 18;
/** A piece ends only where a line does, so it may be too long for one step. */
const LONG_PIECE = 1 << 13;

/** It scans the original and writes the corrected text beside it, so a replacement is never checked. */
export class TextDraft implements Draft {
  readonly words = [];
  readonly index = 0;
  private readonly pipeline: Pipeline;
  private readonly locator = new Locator();
  /** The corrected form of the original's first `copied` characters. */
  private head = "";
  private copied = 0;
  /** The start of the latest piece, and the latest word, in the original. */
  private base = 0;
  private start = 0;
  private end = 0;
  /** The original again, for its prose, which may lie in a piece that is yet to come. */
  private checked: CheckedText | undefined;

  constructor(
    private readonly judge: Judge,
    private readonly original: string,
  ) {
    this.pipeline = judge.state.makePipeline();
  }

  get text(): string {
    return this.head + this.original.slice(this.copied);
  }

  get position(): number {
    return this.head.length + Math.max(0, this.start - this.copied);
  }

  get progress(): number {
    return this.start / Math.max(1, this.original.length);
  }

  *steps(): Generator<Misspelling | undefined> {
    const isLong = this.original.length >= LONG_TEXT;
    for (const piece of piecesOf(this.original)) {
      const scanner = new Scanner(this.pipeline.run(piece));
      while (scanner.next(this.judge.state.vocabulary, isLong && piece.length <= LONG_PIECE)) {
        this.start = this.base + scanner.start;
        this.end = this.base + scanner.end;
        yield scanner.verdict === Verdict.Misspelled ? this.misspelling(scanner.word) : undefined;
      }
      this.start = this.base += piece.length;
      yield undefined;
    }
  }

  around(): ReturnType<Draft["around"]> {
    const { start, end } = this;
    return () => (this.checked ??= new CheckedText(this.judge, this.original)).around(start, end);
  }

  correct(correction: string): ReturnType<Draft["correct"]> {
    const replacement = this.pipeline.encode(
      withoutDoubledDot(correction, this.original[this.end]),
      this.judge.state.destination(this.start - this.base),
    );
    this.write(replacement, this.end);
    return { original: this.original.slice(this.start, this.end), replacement };
  }

  revert(): void {
    this.head = "";
    this.copied = 0;
  }

  private misspelling(word: string): Misspelling {
    this.write(this.original.slice(this.copied, this.start), this.start);
    const { line, column } = this.locator;
    return { word, offset: this.position, length: this.end - this.start, line, column };
  }

  /** Writes `text` for the original as far as `end`. */
  private write(text: string, end: number): void {
    this.locator.begin(text);
    this.locator.moveTo(text.length);
    this.head += text;
    this.copied = end;
  }
}

export class ListDraft implements Draft {
  words: string[];
  index = 0;

  constructor(
    private readonly judge: Judge,
    private readonly original: readonly string[],
  ) {
    this.words = [...original];
  }

  /** Past the end it is still the last word, so that a check of one word ends with that word. */
  get text(): string {
    return this.words[Math.min(this.index, this.words.length - 1)] ?? "";
  }

  get position(): number {
    return this.index < this.words.length ? 0 : this.text.length;
  }

  get progress(): number {
    return this.index / Math.max(1, this.words.length);
  }

  *steps(): Generator<Misspelling | undefined> {
    for (; this.index < this.words.length; this.index++) {
      const word = this.words[this.index];
      const isMisspelled = this.judge.state.vocabulary.verdictOn(word) === Verdict.Misspelled;
      yield isMisspelled ? { word, offset: 0, length: word.length, line: 1, column: 1 } : undefined;
    }
  }

  /** The words of a list have nothing to do with one another. */
  around(): ReturnType<Draft["around"]> {
    return () => ["", ""];
  }

  correct(replacement: string): ReturnType<Draft["correct"]> {
    this.words[this.index] = replacement;
    return { original: this.original[this.index], replacement };
  }

  revert(): void {
    this.words = [...this.original];
  }
}
