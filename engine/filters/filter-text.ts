/**
 * A piece of a document on its way through the filters.
 *
 * No filter ever moves a character. What is hidden becomes spaces, and what is decoded, such as "&eacute;",
 * becomes its character followed by padding, which the scanner passes over like a soft hyphen. So an index
 * here is an index in the original, through any number of filters, with no map of positions to keep.
 */
import type * as types from "../../generated/typescript/types.ts";
import { copyCodeUnits, fromCodeUnits, sliceCodeUnits } from "../../runtime/text/code-units.ts";
import { decodeUtf8 } from "../../runtime/text/utf8.ts";
import { type Escape, EscapedSpans } from "./escapes.ts";
import type { SafeSpans } from "./safe-spans.ts";

export const PADDING = 0xffff;
/** The word joiner. It keeps a word together, but unlike padding it is not counted at the word's end. */
export const JOINER = "\u2060";

const HIDDEN_CODE = 0xfffc;
const SPACE = 0x20;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
/** Up to this length a loop is quicker than a call of `fill`. */
const SHORT_RANGE = 24;

/** Whether a unit is one that a filter has put in place of markup, to keep a word together. */
export function isFilling(unit: number): boolean {
  return unit === PADDING || unit === JOINER.charCodeAt(0);
}

let decoder: TextDecoder | undefined;

/** A piece in UTF-8 whose code units are in the buffer already. It becomes a string only if a filter wants one. */
export interface Decoded {
  readonly bytes: Uint8Array;
  readonly length: number;
}

export class FilterText implements types.FilterText {
  /** The text as the filters have left it, and then a zero. */
  readonly units: Uint16Array;
  /** The start and the end of each range that `markCode` was given. */
  readonly code: number[] = [];
  /** Which units the first `masked` of those cover. It is made only if it is asked about, after the formats' filters. */
  private codeMask: Uint8Array | undefined;
  private masked = 0;
  /** What is shown of it is comments and strings, whose lines have margins of their own. */
  isProgram = false;
  /** Only when the piece is a whole document that is to be fixed. */
  safe: SafeSpans | undefined;
  private escaped: EscapedSpans | undefined;
  readonly length: number;
  private source: string | Decoded;
  private current: string | undefined;
  private changed = false;

  /** `units` has room for the piece and one more. A stream of pieces gives the same each time, and so allocates little. */
  constructor(source: string | Decoded, units: Uint16Array = new Uint16Array(source.length + 1)) {
    this.source = source;
    this.length = source.length;
    this.units = typeof source === "string" ? copyCodeUnits(source, units) : units;
    units[source.length] = 0;
  }

  get original(): string {
    return typeof this.source === "string" ? this.source : (this.source = decodeUtf8(this.source.bytes));
  }

  value(): string {
    if (this.changed) {
      decoder ??= new TextDecoder("utf-16le", { ignoreBOM: true });
      this.current = decoder.decode(this.units.subarray(0, this.length));
      this.changed = false;
    }
    return this.current ?? this.original;
  }

  isCode(index: number): boolean {
    const { code } = this;
    const mask = (this.codeMask ??= new Uint8Array(this.length));
    for (; this.masked < code.length; this.masked += 2)
      mask.fill(1, code[this.masked], code[this.masked + 1]);
    return mask[index] === 1;
  }

  /** The text with a mark where each stretch of hidden code begins, so that the words around it are not taken for neighbours. */
  prose(): string {
    const { code, original } = this;
    if (code.length === 0) return this.slice(0, this.length);
    const units = this.units.slice(0, original.length);
    for (let range = 0; range < code.length; range += 2) {
      let at = code[range];
      while (at < code[range + 1] && original.charCodeAt(at) <= SPACE) at++;
      if (at < code[range + 1] && units[at] === SPACE) units[at] = HIDDEN_CODE;
    }
    return fromCodeUnits(units);
  }

  /** A range as it is now. Where no filter has changed it, the original gives the string for less. */
  slice(start: number, end: number): string {
    const { units, source } = this;
    if (typeof source !== "string") return sliceCodeUnits(units, start, end);
    let at = start;
    while (at < end && units[at] === source.charCodeAt(at)) at++;
    return at === end ? source.slice(start, end) : sliceCodeUnits(units, start, end);
  }

  /** The text as it reads: without padding, and so no longer with the original's indexes. */
  reading(): string {
    return fromCodeUnits(this.units.subarray(0, this.length)).replace(/\u2060?\uffff+/g, "");
  }

  blank(start: number, end: number): void {
    const { units } = this;
    for (let at = Math.max(0, start), last = Math.min(end, this.length); at < last; at++) {
      if (units[at] !== LINE_FEED && units[at] !== CARRIAGE_RETURN) units[at] = SPACE;
    }
    this.changed ||= start < end;
  }

  /** As `blank`, for a range that is known to lie within one line. */
  blankInLine(start: number, end: number): void {
    const { units } = this;
    if (end - start > SHORT_RANGE) units.fill(SPACE, start, end);
    else for (let at = start; at < end; at++) units[at] = SPACE;
    this.changed = true;
  }

  /** Takes what the kernel has made of the units from `start` on. */
  replace(start: number, units: Uint16Array): void {
    this.units.set(units, start);
    this.changed = true;
  }

  /**
   * Says that a range is code, whether it is hidden or shown: a program but for its comments, or what a document
   * quotes of one. Its names are the project's own terms, a switch in it is only quoted, and no fix is made in it.
   */
  markCode(start: number, end: number): void {
    const { code } = this;
    if (code.length > 0 && code[code.length - 1] === start) code[code.length - 1] = end;
    else if (start < end) code.push(start, end);
  }

  /** Says how a replacement is written in a range, in place of the filter's own `encode`. */
  markEscaped(start: number, end: number, escape: Escape): void {
    (this.escaped ??= new EscapedSpans(this.length)).add(start, end, escape);
  }

  /** Those of the filter that has just run. The next one starts with none. */
  takeEscaped(): EscapedSpans | undefined {
    const { escaped } = this;
    this.escaped = undefined;
    return escaped;
  }

  decode(start: number, end: number, decoded: string): void {
    if (start < 0 || end > this.length || decoded.length > end - start) {
      throw new RangeError(
        `"${decoded}" does not fit between ${start} and ${end}: decoding must not lengthen the text.`,
      );
    }
    for (let at = start; at < end; at++)
      this.units[at] = at - start < decoded.length ? decoded.charCodeAt(at - start) : PADDING;
    this.changed = true;
  }
}
