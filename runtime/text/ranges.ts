export interface Range {
  readonly offset: number;
  readonly length: number;
}

/** Of edits in the order of their places, those that can all be made: each that begins within an earlier one is left out. */
export function withoutOverlaps<T extends Range>(ranges: readonly T[]): T[] {
  let end = 0;
  return ranges.filter(({ offset, length }) => {
    if (offset < end) return false;
    end = offset + length;
    return true;
  });
}
