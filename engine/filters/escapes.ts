/** How a replacement is written where it goes. */

/** Where a replacement is going. */
export interface Destination {
  /** Whether the document's encoding has a character. */
  canHold(character: string): boolean;
  /** Its index in the piece that was last processed, if that is known. */
  readonly offset?: number;
}

/** Writes a replacement as one place in a document needs it. */
export type Escape = (word: string, destination: Destination) => string;

/** The spans of a piece in which one filter writes a replacement in a way of their own, such as its strings. */
export class EscapedSpans {
  readonly spans: { readonly start: number; readonly end: number; readonly escape: Escape }[] = [];
  /** For each unit, one more than the index of its span. It is made when a replacement first needs it. */
  private owners: Uint32Array | undefined;

  constructor(private readonly length: number) {}

  /** It goes over any earlier span that it lies within. */
  add(start: number, end: number, escape: Escape): void {
    this.spans.push({ start, end, escape });
  }

  at(offset: number): Escape | undefined {
    if (!this.owners) {
      const owners = (this.owners = new Uint32Array(this.length));
      this.spans.forEach(({ start, end }, index) => owners.fill(index + 1, start, end));
    }
    return this.owners[offset] > 0 ? this.spans[this.owners[offset] - 1].escape : undefined;
  }
}
