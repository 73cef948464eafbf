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
  ultra: { width: 12, depth: 120, soundalikes: 0, candidates: 10, limit: 10 },
  fast: { width: 24, depth: 140, soundalikes: 8, candidates: 14, limit: 10 },
  normal: { width: 44, depth: 170, ruleShare: 0.2, soundalikes: 24, candidates: 20, limit: 10 },
  slow: { width: 160, depth: 190, soundalikes: 48, candidates: 50, limit: 20 },
  "bad-spellers": { width: 500, depth: 220, soundalikes: 120, candidates: 150, limit: 100 },
};
