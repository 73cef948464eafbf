/**
 * Turns the order of a misspelling's choices into probabilities. Each choice competes by its distance behind the first
 * and by its rank. So does "none of these", which is likelier the further even the best choice is from what was typed.
 */
import FITTED from "../weights/calibration.json" with { type: "json" };
import type { Choice } from "../context/reranking.ts";
import { unlikeliness, weightsOf } from "./network.ts";

/** Each has weights of its own, since its choices are scored by another model. */
export type Ranking = keyof typeof FITTED;

const FEATURES = [
  "distance behind the first",
  "the root of that",
  "rank",
  "is none of these",
  "is none, times the cost of the best without context",
  "is none, times the word's length",
];
/** In nats. Choices beyond the reach of context are on another scale, and all count as this far behind. */
const FARTHEST = 14;

/** Those of each choice, and last those of "none of these". `least` is the cost of the best choice without context. */
export function calibrationFeatures(
  typed: string,
  choices: readonly Choice[],
  least: number,
): Float32Array[] {
  let behind = 0;
  const features = choices.map(({ doubt }, rank) => {
    behind = Math.min(Math.max(behind, doubt - choices[0].doubt), FARTHEST);
    const own = new Float32Array(FEATURES.length);
    own.set([behind / 4, Math.sqrt(behind), Math.log(rank + 1)]);
    return own;
  });
  const [cost, length] = [(Math.min(least, 30) - 15) / 4, (Math.min(typed.length, 14) - 8) / 3];
  return [...features, Float32Array.of(0, 0, 0, 1, cost, length)];
}

/** The probability of each choice. None is above that of the choice before it. */
export function probabilitiesOf(features: readonly Float32Array[], ranking: Ranking): number[] {
  const weights = weightsOf(FITTED[ranking]);
  const odds = features.map((each) => Math.exp(-unlikeliness(weights, each)));
  const total = odds.reduce((sum, each) => sum + each);
  return odds
    .slice(0, -1)
    .map((each) => each / total)
    .sort((a, b) => b - a);
}
