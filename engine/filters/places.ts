import type { Destination } from "./filter.ts";
import type { Line } from "./line-filter.ts";

/** The ranges of the last piece in which a replacement is written in a way of its own, such as its strings. */
export class Places<Kind> {
  private ranges: { start: number; end: number; kind: Kind }[] = [];

  clear(): void {
    if (this.ranges.length > 0) this.ranges = [];
  }

  /** Ranges must come in rising order. */
  add(line: Line, start: number, end: number, kind: Kind): void {
    this.ranges.push({ start: line.offset + start, end: line.offset + end, kind });
  }

  at({ offset = -1 }: Destination): Kind | undefined {
    const { ranges } = this;
    let [low, high] = [0, ranges.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ranges[middle].end <= offset) low = middle + 1;
      else high = middle;
    }
    return low < ranges.length && ranges[low].start <= offset ? ranges[low].kind : undefined;
  }
}
