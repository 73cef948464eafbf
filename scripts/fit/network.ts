/**
 * Fits a network's weights so that, among a misspelling's candidates, the intended word gets as much of
 * the probability as it can. Plain Adam over a softmax, from a fixed seed.
 */
import { hashBytes } from "../../engine/dictionary/format/hash.ts";
import { unlikeliness, WEIGHT_UNIT, weightsOf } from "../../engine/suggest/network.ts";
import { seededRandom, shuffled } from "../random.ts";

export interface Example {
  readonly candidates: readonly Float32Array[];
  /** The index of the intended word, or −1 if the search missed it. */
  readonly right: number;
  readonly weight: number;
}

export interface Training {
  readonly hiddenUnits: number;
  readonly epochs: number;
  /** How hard the hidden units' weights are drawn to 0. */
  readonly decay: number;
}

export const FOLDS = 5;
const BATCH = 64;
const RATE = 0.01;

/** Adds `slope` times the derivative of `unlikeliness` to `gradient`. */
function accumulate(
  gradient: Float32Array,
  weights: Float32Array,
  features: Float32Array,
  slope: number,
): void {
  const count = features.length;
  for (let feature = 0; feature < count; feature++) gradient[feature] += slope * features[feature];
  for (let unit = count; unit < weights.length; unit += count + 2) {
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
export function fitNetwork(examples: readonly Example[], { hiddenUnits, epochs, decay }: Training): number[] {
  const random = seededRandom(1);
  const usable = examples.filter(({ right }) => right >= 0);
  const count = usable[0].candidates[0].length;
  const weights = new Float32Array(count + hiddenUnits * (count + 2)).map((_, at) =>
    at < count ? 0 : (random() - 0.5) / 2,
  );
  const [mean, square] = [new Float32Array(weights.length), new Float32Array(weights.length)];
  const steps = epochs * Math.ceil(usable.length / BATCH);
  for (let epoch = 0, step = 1; epoch < epochs; epoch++) {
    const order = shuffled(usable, random);
    for (let first = 0; first < order.length; first += BATCH, step++) {
      const rate = RATE * (1 - step / steps);
      gradientOf(order.slice(first, first + BATCH), weights).forEach((slope, at) => {
        mean[at] += 0.1 * (slope - mean[at]);
        square[at] += 0.001 * (slope * slope - square[at]);
        const scale = Math.sqrt(square[at] / (1 - 0.999 ** step)) + 1e-8;
        weights[at] -= rate * (mean[at] / (1 - 0.9 ** step) / scale + (at < count ? 0 : decay * weights[at]));
      });
    }
  }
  return Array.from(weights, (weight) => Math.round(weight / WEIGHT_UNIT));
}

/** What `judge` makes of each example, with weights that were fitted on the other folds. */
export function crossValidated<T extends Example & { readonly fold: number }, R>(
  examples: readonly T[],
  training: Training,
  judge: (example: T, weights: Float32Array) => R,
): R[] {
  return Array.from({ length: FOLDS }, (_, fold) => {
    const weights = weightsOf(
      fitNetwork(
        examples.filter((each) => each.fold !== fold),
        training,
      ),
    );
    return examples.filter((each) => each.fold === fold).map((each) => judge(each, weights));
  }).flat();
}

export function foldOf(word: string): number {
  return hashBytes(Buffer.from(word.toLowerCase()))[0] % FOLDS;
}

export function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}
