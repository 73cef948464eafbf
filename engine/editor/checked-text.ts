/**
 * A text that can be edited, and its misspellings, worked out no more often than they must be.
 *
 * The text is kept in blocks of whole lines. A block remembers the state of the filters before and after
 * it, and its misspellings by their places within it. An edit makes new blocks of those that it touches
 * and only renumbers the rest. When a block is next asked about, those before it are gone through, and
 * each whose "before" still equals its neighbour's "after" is kept. So typing a letter costs one block,
 * and opening a comment costs the blocks up to where the filters agree again with what they were.
 */
import type { Misspelling } from "../../generated/typescript/types.ts";
import type { SpellerState } from "../speller-state.ts";
import { REACH } from "../context/tokens.ts";
import type { DocumentFile } from "../document/document-checker.ts";
import { Locator } from "../document/locator.ts";
import { Scanner } from "../document/scanner.ts";
import type { FilterText } from "../filters/filter-text.ts";
import type { Pipeline, SurveyedText } from "../filters/pipeline.ts";
import { isPlainProse } from "../filters/plain-text.ts";
import { countLeading } from "../text/bisection.ts";
import { visible } from "../text/unicode.ts";
import { piecesOf } from "./pieces.ts";

/** Those of a few neighbouring blocks, since findings are asked about in order. */
const PROSES_KEPT = 4;
/** Two states that need no saving: that of new filters, and the one that nothing goes on from. */
const AT_THE_START = "start";
const AT_THE_END = "end";

interface Block {
  readonly text: string;
  readonly lineEnds: number;
  start: number;
  line: number;
  /** The filters' saved states on each side of it. */
  states?: { readonly before: string; readonly after: string };
  /** Its misspellings, with offsets and lines from 0, under one revision of the vocabulary. */
  found?: { readonly revision: number; readonly misspellings: readonly Misspelling[] };
}

/** The filters that the blocks' states belong to. */
interface Reading {
  readonly state: SpellerState;
  readonly makePipeline: () => Pipeline;
  pipeline: Pipeline;
}

/** A block, as it is lent to a reader of the whole text. */
export interface Passage {
  readonly text: string;
  readonly start: number;
  readonly line: number;
  /** It stays the same object for as long as the filters would make the same of the passage. */
  readonly version: object;
  /** Good until the text is next asked anything. */
  filtered(): FilterText;
}

function blocksOf(text: string): Block[] {
  return Array.from(piecesOf(text), (piece) => {
    const locator = new Locator();
    locator.begin(piece);
    locator.moveTo(piece.length);
    return { text: piece, lineEnds: locator.line - 1, start: 0, line: 1 };
  });
}

function placed(misspelling: Misspelling, { start, line }: Block): Misspelling {
  return { ...misspelling, offset: start + misspelling.offset, line: line + misspelling.line };
}

export class CheckedText {
  private blocks: Block[];
  /** How many of the first blocks are known to have the right states. */
  private settled = 0;
  private joined: string | undefined;
  private reading: Reading | undefined;
  /** The states of the block that the pipeline last ran on. */
  private lastFiltered: Block["states"];
  /** It rises with each edit. */
  revision = 0;
  private readonly proses = new Map<object, string>();

  constructor(
    private readonly speller: { readonly state: SpellerState },
    text: string,
    private readonly file?: DocumentFile,
  ) {
    this.blocks = blocksOf((this.joined = text));
    this.renumberFrom(0);
  }

  get length(): number {
    const last = this.blocks[this.blocks.length - 1];
    return last.start + last.text.length;
  }

  get text(): string {
    return (this.joined ??= this.blocks.map((block) => block.text).join(""));
  }

  characterAt(offset: number): string | undefined {
    const { text, start } = this.blocks[this.blockAt(offset)];
    return text[offset - start];
  }

  replace(start: number, end: number, text: string): void {
    const { blocks } = this;
    // With a character to spare on each side, the new blocks end where lines do, even between CR and LF.
    const [first, last] = [this.blockAt(start - 1), this.blockAt(end)];
    const touched = blocks.slice(first, last + 1).map((block) => block.text);
    const [old, base] = [touched.join(""), blocks[first].start];
    const edited = blocksOf(old.slice(0, start - base) + text + old.slice(end - base));
    this.blocks = [...blocks.slice(0, first), ...edited, ...blocks.slice(last + 1)];
    this.renumberFrom(first);
    this.settled = Math.min(this.settled, first);
    this.joined = undefined;
    this.revision++;
  }

  slice(start: number, end: number): string {
    return this.across(start, end, (index) => this.blocks[index].text);
  }

  /** A range as the filters leave it, with every index as in the text. */
  prose(start: number, end: number): string {
    return this.across(start, end, (index) => this.proseOf(index));
  }

  /** The prose on each side of a range, as it reads. */
  around(start: number, end: number): [before: string, after: string] {
    return [visible(this.prose(start - REACH, start)), visible(this.prose(end, end + REACH))];
  }

  *passages(): Generator<Passage> {
    for (let index = 0; index < this.blocks.length; index++) yield this.passage(index);
  }

  /** The misspellings that end after `start` and begin before `end`. It checks only as far as it is read. */
  *between(start: number, end: number): Generator<Misspelling, undefined> {
    for (let index = this.blockAt(start); this.blocks[index]?.start < end; index++) {
      const block = this.blocks[index];
      const found = this.misspellingsOf(index);
      let at = countLeading(
        found.length,
        (each) => block.start + found[each].offset + found[each].length <= start,
      );
      for (; at < found.length && block.start + found[at].offset < end; at++) yield placed(found[at], block);
    }
  }

  /** The last misspelling that begins before `end`. */
  lastBefore(end: number): Misspelling | undefined {
    for (let index = this.blockAt(end - 1); index >= 0; index--) {
      const block = this.blocks[index];
      const found = this.misspellingsOf(index);
      const count = countLeading(found.length, (each) => block.start + found[each].offset < end);
      if (count > 0) return placed(found[count - 1], block);
    }
    return undefined;
  }

  /** A replacement as it must be written at each of these rising offsets: a string and a comment differ. */
  encodeAt(word: string, offsets: readonly number[]): string[] {
    return offsets.map((offset) => {
      const index = this.blockAt(offset);
      const reading = this.readingAt(index);
      if (this.blocks[index].states !== this.lastFiltered || !this.followsOn(index))
        this.filter(index, reading);
      return reading.pipeline.encode(word, reading.state.destination(offset - this.blocks[index].start));
    });
  }

  /** The whole text, read afresh for the spans that are safe to edit. */
  survey(): SurveyedText {
    const { file } = this;
    const pipeline = this.currentReading().makePipeline();
    return pipeline.survey(this.text, !file || isPlainProse(file.path, file.start));
  }

  private passage(index: number): Passage {
    const reading = this.readingAt(index);
    const block = this.blocks[index];
    const fresh = this.followsOn(index) ? undefined : this.filter(index, reading);
    const { text, start, line, states: version = block } = block;
    return { text, start, line, version, filtered: () => fresh ?? this.filter(index, reading) };
  }

  private proseOf(index: number): string {
    const passage = this.passage(index);
    let prose = this.proses.get(passage.version);
    if (prose === undefined) {
      if (this.proses.size >= PROSES_KEPT) this.proses.clear();
      this.proses.set(passage.version, (prose = passage.filtered().prose()));
    }
    return prose;
  }

  private across(start: number, end: number, textOf: (index: number) => string): string {
    let text = "";
    for (let index = this.blockAt(start); this.blocks[index]?.start < end; index++) {
      const base = this.blocks[index].start;
      text += textOf(index).slice(Math.max(0, start - base), end - base);
    }
    return text;
  }

  private blockAt(offset: number): number {
    return Math.max(0, countLeading(this.blocks.length, (index) => this.blocks[index].start <= offset) - 1);
  }

  private renumberFrom(first: number): void {
    const { blocks } = this;
    for (let index = Math.max(first, 1); index < blocks.length; index++) {
      const previous = blocks[index - 1];
      blocks[index].start = previous.start + previous.text.length;
      blocks[index].line = previous.line + previous.lineEnds;
    }
  }

  /** A change of the speller's settings may change anything. */
  private currentReading(): Reading {
    const { state } = this.speller;
    if (this.reading?.state === state) return this.reading;
    for (const block of this.blocks) block.states = block.found = undefined;
    this.settled = 0;
    this.lastFiltered = undefined;
    const { makePipeline } = this.file ? state.planner.forFile(this.file.path, this.file.start) : state;
    return (this.reading = { state, makePipeline, pipeline: makePipeline() });
  }

  /** Settles the blocks before `index`. They are filtered if need be, but their words are not looked up. */
  private readingAt(index: number): Reading {
    const reading = this.currentReading();
    for (; this.settled < index; this.settled++) {
      if (!this.followsOn(this.settled)) this.filter(this.settled, reading);
    }
    return reading;
  }

  private misspellingsOf(index: number): readonly Misspelling[] {
    const reading = this.readingAt(index);
    const block = this.blocks[index];
    const { revision } = reading.state.vocabulary;
    if (!this.followsOn(index) || block.found?.revision !== revision)
      block.found = {
        revision,
        misspellings: this.scan(block, this.filter(index, reading), reading.state),
      };
    return block.found.misspellings;
  }

  private stateBefore(index: number): string {
    return this.blocks[index - 1]?.states?.after ?? AT_THE_START;
  }

  private followsOn(index: number): boolean {
    return this.blocks[index].states?.before === this.stateBefore(index);
  }

  private filter(index: number, reading: Reading): FilterText {
    const block = this.blocks[index];
    const before = this.stateBefore(index);
    // Most blocks are filtered right after the one before them.
    if ((this.lastFiltered?.after ?? AT_THE_START) !== before) {
      if (before === AT_THE_START) reading.pipeline = reading.makePipeline();
      else reading.pipeline.restore(before);
    }
    const { pipeline } = reading;
    const filtered = pipeline.run(block.text);
    if (block.states?.before !== before) {
      // No block comes to follow the last but by an edit that replaces it.
      block.states = { before, after: index + 1 < this.blocks.length ? pipeline.save() : AT_THE_END };
      block.found = undefined;
    }
    this.lastFiltered = block.states;
    return filtered;
  }

  private scan(block: Block, filtered: FilterText, { vocabulary }: SpellerState): Misspelling[] {
    const scanner = new Scanner(filtered);
    const locator = new Locator();
    locator.line = block.line;
    locator.begin(block.text);
    const found: Misspelling[] = [];
    while (scanner.next(vocabulary, true)) {
      const { word, start, end } = scanner;
      locator.moveTo(start);
      const { line, column } = locator;
      found.push({ word, offset: start, length: end - start, line: line - block.line, column });
    }
    return found;
  }
}
