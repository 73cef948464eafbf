import { FilterText } from "./filter-text.ts";
import type { Filter } from "./filter.ts";

/** The filters of one document, in the order in which they run. */
export class Pipeline {
  private buffer: Uint16Array | undefined;

  constructor(private readonly filters: readonly Filter[]) {}

  /** The next piece, filtered. It is good until the piece after it. */
  run(piece: string): FilterText {
    const text = new FilterText(piece, this.buffer);
    this.buffer = text.units;
    for (const filter of this.filters) filter.process(text);
    return text;
  }
}
