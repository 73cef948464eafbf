import { countCodePoints, isHighSurrogate, isLowSurrogate } from "./code-units.ts";
import { UTF8 } from "./encoding.ts";

/** The size of part of a string in a caller's units: bytes of some encoding, characters or UTF-16 units. */
export type Measure = (text: string, start: number, end: number) => number;

export const countUnits: Measure = (_text, start, end) => end - start;

/** The size of text that is no longer at hand: in UTF-16 units, in characters, and in bytes of UTF-8. */
export type TextSize = number[];

export const NO_TEXT: TextSize = [0, 0, 0];

/** The size of `text` and of what came before it. */
export function sizeAfter([units, characters, bytes]: TextSize, text: string): TextSize {
  const { length } = text;
  return /[^\0-\x7f]/.test(text)
    ? [units + length, characters + countCodePoints(text, 0, length), bytes + UTF8.measure(text, 0, length)]
    : [units + length, characters + length, bytes + length];
}

/**
 * Converts between indexes of a string and offsets in a caller's units. It measures from the position
 * that it was last asked about, so that a pass through a text costs the text's length in all.
 */
export class Positions {
  /** Within `text`. */
  private index = 0;
  private offset: number;

  /** With a `start`, both count from the beginning of a longer text, of which `text` is the end. */
  constructor(
    readonly text: string,
    readonly measure: Measure,
    readonly start?: TextSize,
  ) {
    this.offset = start?.[measure === countCodePoints ? 1 : measure === UTF8.measure ? 2 : 0] ?? 0;
  }

  private get firstIndex(): number {
    return this.start?.[0] ?? 0;
  }

  offsetOf(index: number): number {
    this.moveTo(index - this.firstIndex);
    return this.offset;
  }

  lengthOf(index: number, length: number): number {
    return this.measure(this.text, index - this.firstIndex, index - this.firstIndex + length);
  }

  /** The index of the first character at or after `offset`. An offset past the end stays past the end. */
  indexAt(offset: number): number {
    while (this.offset > offset && this.index > 0) this.moveTo(this.index - this.widthAt(this.index - 2));
    while (this.offset < offset && this.index < this.text.length)
      this.moveTo(this.index + this.widthAt(this.index));
    return this.firstIndex + this.index + Math.max(0, offset - this.offset);
  }

  private widthAt(index: number): number {
    const { text } = this;
    return isHighSurrogate(text.charCodeAt(index)) && isLowSurrogate(text.charCodeAt(index + 1)) ? 2 : 1;
  }

  private moveTo(index: number): void {
    this.offset +=
      index >= this.index
        ? this.measure(this.text, this.index, index)
        : -this.measure(this.text, index, this.index);
    this.index = index;
  }
}
