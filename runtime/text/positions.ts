import { isHighSurrogate, isLowSurrogate } from "./code-units.ts";

/** The size of part of a string in a caller's units: bytes of some encoding, or characters. */
export type Measure = (text: string, start: number, end: number) => number;

/**
 * Converts between indexes of a string and offsets in a caller's units. It measures from the position
 * that it was last asked about, so that a pass through a text costs the text's length in all.
 */
export class Positions {
  private index = 0;
  private offset = 0;

  constructor(
    readonly text: string,
    readonly measure: Measure,
  ) {}

  offsetOf(index: number): number {
    this.offset +=
      index >= this.index
        ? this.measure(this.text, this.index, index)
        : -this.measure(this.text, index, this.index);
    this.index = index;
    return this.offset;
  }

  lengthOf(index: number, length: number): number {
    return this.measure(this.text, index, index + length);
  }

  /** The index of the first character at or after `offset`. An offset past the end stays past the end. */
  indexAt(offset: number): number {
    const { text } = this;
    if (offset < this.offset) this.index = this.offset = 0;
    while (this.offset < offset && this.index < text.length) {
      const pair =
        isHighSurrogate(text.charCodeAt(this.index)) && isLowSurrogate(text.charCodeAt(this.index + 1));
      this.offsetOf(this.index + (pair ? 2 : 1));
    }
    return this.index + Math.max(0, offset - this.offset);
  }
}
