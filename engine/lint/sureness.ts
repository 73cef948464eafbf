/**
 * How sure it is that a likely typo was meant as its first suggestion. Two things can go wrong: the word may be jargon,
 * or the slip of another word. The typo classifier speaks to the first and the lead over the rivals to the second. The
 * context speaks to both, since a word that is near jargon only by chance seldom fits between its neighbours.
 */
import FITTED from "../weights/sureness.json" with { type: "json" };
import { GAINS, type LanguageModel } from "../context/language-model.ts";
import type { Choice } from "../context/reranking.ts";
import { type Surroundings, tokensOf } from "../context/tokens.ts";
import { oddsOf, weightsOf } from "../suggest/network.ts";
import { describeSlip, slipOf, SLIPS } from "../suggest/slips.ts";
import { lower } from "../text/casing.ts";
import { oddsOfAny, type Weighed } from "./typo-classifier.ts";

const FEATURES = [
  "always 1",
  "odds of being any slip",
  "odds of being a slip of this word",
  "lead in context",
  "lead without context",
  "the least of the odds and the lead",
  "fit in context",
  "length",
  "is short",
  "differs in its last letter",
  "has another first letter",
  "is several words",
  ...SLIPS,
];
/** In nats. Beyond this, odds say no more. */
const MOST_ODDS = 8;

/** The odds, in nats, from which a correction is made unseen. */
export const { enough: SURE_ENOUGH } = FITTED;
const WEIGHTS = weightsOf(FITTED.weights);

/** What is known of one misspelling in its place. */
export interface TypoEvidence {
  /** In lower case. */
  readonly word: string;
  readonly weighed: readonly Weighed[];
  readonly alone: readonly Choice[];
  /** The same choices. The first is the one in question. */
  readonly inContext: readonly Choice[];
  readonly surroundings: Surroundings;
}

function bounded(odds: number): number {
  return Math.max(-MOST_ODDS, Math.min(odds, MOST_ODDS));
}

/** The odds of a word against all the other choices together. */
function leadOf(meant: string, choices: readonly Choice[]): number {
  const weightOf = (isOwn: boolean): number =>
    choices.reduce(
      (sum, { word, doubt }) => sum + ((lower(word) === meant) === isOwn ? Math.exp(-doubt) : 0),
      0,
    );
  return bounded(Math.log(weightOf(true) / weightOf(false)));
}

function fitOf(meant: string, surroundings: Surroundings, model: LanguageModel | undefined): number {
  const [words, gains] = [tokensOf(meant), new Float32Array(GAINS.length)];
  if (model && words.every((word) => model.rarity(word) !== undefined))
    model.describe(words, model.known(surroundings), gains);
  return bounded(gains.reduce((sum, gain) => sum + gain));
}

export function surenessFeatures(
  { word, weighed, alone, inContext, surroundings }: TypoEvidence,
  model: LanguageModel | undefined,
): Float32Array {
  const meant = lower(inContext[0].word);
  const [any, lead] = [bounded(oddsOfAny(weighed)), leadOf(meant, inContext)];
  const features = new Float32Array(FEATURES.length);
  const numbers = [
    1,
    any / 2,
    bounded(oddsOfAny(weighed.filter((each) => lower(each.word) === meant))) / 2,
    lead / 2,
    leadOf(meant, alone) / 2,
    Math.min(any, lead) / 2,
    fitOf(meant, surroundings, model) / 2,
    (Math.min(word.length, 14) - 8) / 3,
    Math.max(0, 6 - word.length) / 2,
    Number(word.at(-1) !== meant.at(-1)),
    Number(word[0] !== meant[0]),
    Number(/[ -]/.test(meant)),
  ];
  features.set(numbers);
  describeSlip(slipOf(word, meant), features, numbers.length);
  return features;
}

/** In nats. */
export function surenessOf(evidence: TypoEvidence, model: LanguageModel | undefined): number {
  return oddsOf(WEIGHTS, surenessFeatures(evidence, model));
}
