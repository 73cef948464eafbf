/**
 * Fits the ranker's weights so that, among a misspelling's candidates, the intended word gets as much of
 * the probability as it can. Plain Adam over a softmax, from a fixed seed.
 */
import { FEATURES } from "../../engine/suggest/features.ts";
import { parameterCount, UNIT_SIZE, unlikeliness, WEIGHT_UNIT } from "../../engine/suggest/ranker.ts";
import { seededRandom, shuffled } from "../random.ts";

export interface Example {
  readonly candidates: readonly Float32Array[];
  /** The index of the intended word, or −1 if the search missed it. */
  readonly right: number;
  readonly weight: number;
}

const HIDDEN_UNITS = 16;
const EPOCHS = 12;
const BATCH = 64;
const RATE = 0.01;
const DECAY = 0.02;

/** Adds `slope` times the derivative of `unlikeliness` to `gradient`. */
function accumulate(
  gradient: Float32Array,
  weights: Float32Array,
  features: Float32Array,
  slope: number,
): void {
  const count = FEATURES.length;
  for (let feature = 0; feature < count; feature++) gradient[feature] += slope * features[feature];
  for (let unit = count; unit < weights.length; unit += UNIT_SIZE) {
    let input = weights[unit + count];
    for (let feature = 0; feature < count; feature++) input += weights[unit + feature] * features[feature];
    if (input <= 0) continue;
    const inner = slope * weights[unit + count + 1];
    for (let feature = 0; feature < count; feature++) gradient[unit + feature] += inner * features[feature];
    gradient[unit + count] += inner;
    gradient[unit + count + 1] += slope * input;
  }
}

function gradientOf(batch: readonly Example[], weights: Float32Array): Float32Array {
  const gradient = new Float32Array(weights.length);
  for (const { candidates, right, weight } of batch) {
    const scores = candidates.map((features) => unlikeliness(weights, features));
    const least = Math.min(...scores);
    const odds = scores.map((score) => Math.exp(least - score));
    const total = odds.reduce((sum, each) => sum + each);
    candidates.forEach((features, index) => {
      const slope = Number(index === right) - odds[index] / total;
      if (Math.abs(slope) > 1e-3) accumulate(gradient, weights, features, slope * weight);
    });
  }
  return gradient;
}

/** The weights, as whole numbers of `WEIGHT_UNIT`. */
export function fitRanker(examples: readonly Example[]): number[] {
  const random = seededRandom(1);
  const usable = examples.filter(({ right }) => right >= 0);
  const weights = new Float32Array(parameterCount(HIDDEN_UNITS)).map((_, at) =>
    at < FEATURES.length ? 0 : (random() - 0.5) / 2,
  );
  const [mean, square] = [new Float32Array(weights.length), new Float32Array(weights.length)];
  const steps = EPOCHS * Math.ceil(usable.length / BATCH);
  for (let epoch = 0, step = 1; epoch < EPOCHS; epoch++) {
    const order = shuffled(usable, random);
    for (let first = 0; first < order.length; first += BATCH, step++) {
      const rate = RATE * (1 - step / steps);
      gradientOf(order.slice(first, first + BATCH), weights).forEach((slope, at) => {
        mean[at] += 0.1 * (slope - mean[at]);
        square[at] += 0.001 * (slope * slope - square[at]);
        const scale = Math.sqrt(square[at] / (1 - 0.999 ** step)) + 1e-8;
        weights[at] -=
          rate * (mean[at] / (1 - 0.9 ** step) / scale + (at < FEATURES.length ? 0 : DECAY * weights[at]));
      });
    }
  }
  return Array.from(weights, (weight) => Math.round(weight / WEIGHT_UNIT));
}
