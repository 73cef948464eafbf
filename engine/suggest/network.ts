/**
 * A small network with one hidden layer, which scores a candidate by its features.
 *
 * One puts the English candidates in their final order. The search knows only slips and rarity, and counts each slip
 * alone, where the network also weighs the word as a whole: its sound, its length, its first and last letters. Others
 * tell typos from jargon, and find wrong words that exist. For those, "leave it" is a candidate whose features are 0.
 *
 * The weights are those of the features straight to the output, and then the hidden units. Each of those has a weight
 * for every feature, then a bias, then its weight in the output.
 */

/** Weights are stored as whole numbers of this fraction. */
export const WEIGHT_UNIT = 1 / 256;

export function weightsOf(stored: ArrayLike<number>): Float32Array {
  return Float32Array.from(stored, (weight) => weight * WEIGHT_UNIT);
}

/** How unlikely the candidate with these features is, in nats, up to a constant. */
export function unlikeliness(weights: Float32Array, features: Float32Array): number {
  const count = features.length;
  let total = 0;
  for (let feature = 0; feature < count; feature++) total += weights[feature] * features[feature];
  for (let unit = count; unit < weights.length; unit += count + 2) {
    let input = weights[unit + count];
    for (let feature = 0; feature < count; feature++) input += weights[unit + feature] * features[feature];
    if (input > 0) total += input * weights[unit + count + 1];
  }
  return total;
}

/** The odds, in nats, of the candidate with these features against leaving things as they are. */
export function oddsOf(weights: Float32Array, features: Float32Array): number {
  const count = features.length;
  let ofLeaving = 0;
  for (let unit = count; unit < weights.length; unit += count + 2)
    ofLeaving += Math.max(0, weights[unit + count]) * weights[unit + count + 1];
  return ofLeaving - unlikeliness(weights, features);
}
