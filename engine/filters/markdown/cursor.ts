import type { Line } from "../line-filter.ts";

const TAB_STOP = 4;

/**
 * A place among the markers at the start of a line. It always stands on a character that is not a space.
 * Containers take their indentation in columns, by moving the margin, so a tab can be shared between two.
 */
export class Cursor {
  at = 0;
  private column = 0;
  private margin = 0;

  constructor(private readonly line: Line) {
    this.passMarker(0);
  }

  get indent(): number {
    return this.column - this.margin;
  }

  get character(): string {
    return this.line.text.charAt(this.at);
  }

  get isAtEnd(): boolean {
    return this.at === this.line.text.length;
  }

  /** The length of a sticky pattern's match here, or 0. */
  lengthOf(pattern: RegExp): number {
    return Math.max(0, this.line.endOf(pattern, this.at) - this.at);
  }

  takeIndent(columns: number): void {
    this.margin += Math.min(columns, this.indent);
  }

  /** Hides a marker and moves past the spaces after it, which become the indent. */
  passMarker(length: number): void {
    const { text } = this.line;
    this.line.blank(this.at, (this.at += length));
    this.margin = this.column += length;
    for (; text[this.at] === " " || text[this.at] === "\t"; this.at++)
      this.column += text[this.at] === " " ? 1 : TAB_STOP - (this.column % TAB_STOP);
  }
}
