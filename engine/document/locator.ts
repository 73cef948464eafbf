import { countCodePoints } from "../../runtime/text/code-units.ts";

/** Counts lines and columns through a document that comes in pieces. LF, CRLF and CR each end a line. */
export class Locator {
  line = 1;
  column = 1;
  private text = "";
  private at = 0;
  /** The place of the next line end, or the text's length. */
  private nextBreak = 0;
  private hasReturns = false;

  begin(piece: string): void {
    this.moveTo(this.text.length);
    // The two halves of one line end may be in different pieces, and a byte-order mark takes no column.
    const isStart = this.line === 1 && this.column === 1;
    this.at = Number(
      piece.startsWith("\n") ? this.text.endsWith("\r") : isStart && piece.startsWith("\ufeff"),
    );
    this.text = piece;
    this.hasReturns = piece.includes("\r");
    this.nextBreak = this.breakFrom(this.at);
  }

  /** Moves forward to an index of the current piece. */
  moveTo(index: number): void {
    const { text } = this;
    while (this.nextBreak < index) {
      this.at = this.nextBreak + (this.hasReturns && text.startsWith("\r\n", this.nextBreak) ? 2 : 1);
      this.line++;
      this.column = 1;
      this.nextBreak = this.breakFrom(this.at);
    }
    if (index > this.at) this.column += countCodePoints(text, this.at, (this.at = index));
  }

  private breakFrom(at: number): number {
    const { text } = this;
    if (!this.hasReturns) {
      const found = text.indexOf("\n", at);
      return found < 0 ? text.length : found;
    }
    while (at < text.length && text[at] !== "\n" && text[at] !== "\r") at++;
    return at;
  }
}
