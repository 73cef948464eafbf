/**
 * Puts the English candidates in their final order. The search knows only slips and rarity, and counts each
 * slip alone. This small network, with one hidden layer, also weighs the word as a whole: its sound, its
 * length, its first and last letters. It corrects the search's score rather than replacing it.
 */
import { FEATURES } from "./features.ts";

/** Weights are whole numbers of this fraction. */
export const WEIGHT_UNIT = 1 / 256;

/** Each hidden unit has a weight for every feature, then a bias, then its weight in the output. */
export const UNIT_SIZE = FEATURES.length + 2;

/** The weights of the features straight to the output, and then the hidden units. */
export function parameterCount(hiddenUnits: number): number {
  return FEATURES.length + hiddenUnits * UNIT_SIZE;
}

/** How unlikely the candidate with these features is, in nats, up to a constant. */
export function unlikeliness(weights: Float32Array, features: Float32Array): number {
  const count = FEATURES.length;
  let total = 0;
  for (let feature = 0; feature < count; feature++) total += weights[feature] * features[feature];
  for (let unit = count; unit < weights.length; unit += UNIT_SIZE) {
    let input = weights[unit + count];
    for (let feature = 0; feature < count; feature++) input += weights[unit + feature] * features[feature];
    if (input > 0) total += input * weights[unit + count + 1];
  }
  return total;
}
