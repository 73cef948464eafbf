import { FilterText } from "./filter-text.ts";
import type { Destination, Filter } from "./filter.ts";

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

  /** Writes a replacement in the document's own format. */
  encode(word: string, destination: Destination): string {
    return this.filters.reduceRight((text, filter) => filter.encode?.(text, destination) ?? text, word);
  }

  /** The state of the filters between two pieces. Equal texts stand for equal states. */
  save(): string {
    return JSON.stringify(this.filters.map(({ state }) => ({ state })));
  }

  /** Goes back, or on, to a state that a pipeline of the same filters has saved. */
  restore(saved: string): void {
    const states = JSON.parse(saved) as Pick<Filter, "state">[];
    this.filters.forEach((filter, index) => {
      if ("state" in filter) filter.state = states[index].state;
    });
  }
}
