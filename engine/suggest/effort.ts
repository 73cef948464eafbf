import type { Reach } from "./beam.ts";

/** How hard to look for suggestions: what a `sug-mode` stands for. */
export interface Effort extends Reach {
  /** Words that get a head start for their sound. */
  readonly soundalikes: number;
  /** Words that are taken from the search to be ranked. */
  readonly candidates: number;
  /** Suggestions that are given, unless `limit` says otherwise. */
  readonly limit: number;
}

export const EFFORTS: Readonly<Record<string, Effort>> = {
  ultra: { width: 12, depth: 100, soundalikes: 0, candidates: 10, limit: 10 },
  fast: { width: 24, depth: 110, soundalikes: 8, candidates: 14, limit: 10 },
  normal: { width: 40, depth: 170, soundalikes: 24, candidates: 20, limit: 10 },
  slow: { width: 200, depth: 160, soundalikes: 40, candidates: 60, limit: 20 },
  "bad-spellers": { width: 600, depth: 200, soundalikes: 120, candidates: 200, limit: 100 },
};
