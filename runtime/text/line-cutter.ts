/** A line longer than this, in characters, is cut at a space. */
export const LONGEST_LINE = 16 << 20;

/** The end of the last whole line. A final CR waits, since it may be half of a CRLF. */
function lastLineEnd(text: string): number {
  return text.lastIndexOf("\n") + 1 || (text.length > 1 ? text.lastIndexOf("\r", text.length - 2) + 1 : 0);
}

/** Makes chunks that end anywhere into pieces of whole lines. */
export class LineCutter {
  /** The line that has no end yet. */
  pending = "";

  get isEmpty(): boolean {
    return this.pending === "";
  }

  /** The lines that `text` completes, if any. */
  push(text: string): string {
    const overlong = this.pending.length + text.length > LONGEST_LINE;
    const end = lastLineEnd(text) || (overlong ? text.lastIndexOf(" ") + 1 || text.length : 0);
    const piece = end > 0 ? this.flush() + text.slice(0, end) : "";
    this.pending += text.slice(end);
    return piece;
  }

  /** Gives up the pending line. */
  flush(): string {
    const { pending } = this;
    this.pending = "";
    return pending;
  }
}
