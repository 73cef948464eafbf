/**
 * Fits the network that tells a slip from jargon, the one that says how sure a correction is, and their thresholds. The
 * slips are those that programmers made and fixed, and the jargon is the unknown words that stand in the same projects'
 * manuals. The second network also has schoolchildren's slips, and sees what the first says of words that it has not seen.
 */
import { type Surroundings, surroundingsOf } from "../../engine/context/tokens.ts";
import { Linter } from "../../engine/lint/linter.ts";
import type { LintRules } from "../../engine/lint/rules.ts";
import { Shape } from "../../engine/lint/shapes.ts";
import { surenessFeatures } from "../../engine/lint/sureness.ts";
import { oddsOfAny, type Weighed } from "../../engine/lint/typo-classifier.ts";
import { EFFORTS } from "../../engine/suggest/effort.ts";
import { oddsOf } from "../../engine/suggest/network.ts";
import { errorsInContext, sharedRows } from "../corpora/typos.ts";
import { crossValidated, fitNetwork, foldOf, percent } from "./network.ts";
import { englishSpeller, writeWeights } from "./speller.ts";

const OF_TYPOS = { hiddenUnits: 8, epochs: 40, decay: 0.05 };
const OF_SURENESS = { hiddenUnits: 0, epochs: 60, decay: 0 };
/** The part of the slips that are to count as likely typos. */
const RECALL = 0.85;
/** The part of the jargon that may pass for a clear slip, and for a sure one. */
const CLEAR_ALARMS = 0.015;
const SURE_ALARMS = 0.004;
/** The part of the corrections that are to be right, with each change to jargon counted as wrong. */
const PRECISION = 0.988;

interface Sample {
  readonly corpus: "fixes" | "holbrook" | "standing";
  readonly word: string;
  /** Nothing for jargon. */
  readonly meant: string | undefined;
  readonly surroundings: Surroundings;
}

interface Judged extends Sample {
  /** Technical words are never asked about, but they are good examples of jargon. */
  readonly isAsked: boolean;
  readonly fold: number;
  readonly weighed: readonly Weighed[];
}

function slipsOf(corpus: "fixes" | "holbrook"): Sample[] {
  return errorsInContext(corpus, "train", "non-word")
    .filter(({ wrong }) => /^[A-Za-z][a-z']+$/.test(wrong))
    .map(({ wrong, right, before, after }) => ({
      corpus,
      word: wrong.toLowerCase(),
      meant: right.toLowerCase(),
      surroundings: surroundingsOf(`${before} `, ` ${after}`),
    }));
}

/** Its file has no context, so each word borrows that of a slip, which its suggestions fit only by chance. */
function jargonAmong(slips: readonly Sample[]): Sample[] {
  return sharedRows("typos/standing-train").map(([word], index) => ({
    ...slips[index % slips.length],
    corpus: "standing",
    word,
    meant: undefined,
  }));
}

function rounded(odds: number): number {
  return Number(odds.toFixed(2));
}

function fitClassifier(samples: readonly Sample[], rules: LintRules): { judged: Judged[]; likely: number } {
  const examples = samples
    .map((sample) => {
      const { word, meant, corpus } = sample;
      const choices = rules.typos.classifier.featuresOf(
        word,
        rules.typos.choicesFor(word).choices,
        (features, choice) => ({ choice, features: features.slice() }),
      );
      const words = choices.map(({ choice }) => choice);
      const place =
        meant === undefined ? words.length : words.findIndex((each) => each.word.toLowerCase() === meant);
      return {
        ...sample,
        words,
        isAsked: rules.suspect(word, Shape.Plain) !== undefined,
        fold: foldOf(meant ?? word),
        candidates: [
          ...choices.map(({ features }) => features),
          new Float32Array(choices[0]?.features.length),
        ],
        right: words.length === 0 || corpus === "holbrook" ? -1 : place,
        weight: 1,
      };
    })
    .filter(({ meant, isAsked }) => meant === undefined || isAsked);
  const judged = crossValidated(examples, OF_TYPOS, (example, weights) => ({
    ...example,
    weighed: example.words
      .map((choice, index) => ({ ...choice, odds: oddsOf(weights, example.candidates[index]) }))
      .sort((a, b) => b.odds - a.odds),
  }));
  const [typos, jargon] = ["fixes", "standing"].map((name) =>
    judged
      .filter(({ corpus, isAsked }) => isAsked && corpus === name)
      .map(({ weighed }) => oddsOfAny(weighed))
      .sort((a, b) => b - a),
  );
  const reachedBy = (share: number, odds: readonly number[]): number =>
    rounded(odds[Math.floor(share * odds.length)]);
  const [likely, clear, sure] = [
    reachedBy(RECALL, typos),
    reachedBy(CLEAR_ALARMS, jargon),
    reachedBy(SURE_ALARMS, jargon),
  ];
  const alarms = jargon.filter((odds) => odds >= likely).length;
  console.log(
    `held-out words: ${percent(RECALL, 1)} of slips and ${percent(alarms, jargon.length)} of jargon are likely typos, at odds of ${likely}`,
  );
  writeWeights("typo", { likely, clear, sure, weights: fitNetwork(examples, OF_TYPOS) });
  return { judged, likely };
}

function fitSureness(judged: readonly Judged[], likely: number, { typos, state }: LintRules): void {
  const examples = judged
    .filter(({ word, weighed }) => oddsOfAny(weighed) >= likely && !typos.isVariant(word, weighed[0].word))
    .map((sample) => {
      const found = typos.choicesFor(sample.word, EFFORTS.fast);
      const inContext = state.suggester.inOrder(found, sample.surroundings);
      const evidence = { ...sample, alone: found.choices, inContext };
      const features = surenessFeatures(evidence, state.costModels.reranker.models.at(0));
      const right = Number(inContext[0].word.toLowerCase() !== sample.meant);
      return { ...sample, candidates: [features, new Float32Array(features.length)], right, weight: 1 };
    });
  const results = crossValidated(examples, OF_SURENESS, (example, weights) => ({
    ...example,
    odds: oddsOf(weights, example.candidates[0]),
  }))
    .filter(({ isAsked }) => isAsked)
    .sort((a, b) => b.odds - a.odds);
  let [right, last] = [0, 0];
  results.forEach((result, index) => {
    if ((right += Number(result.right === 0)) >= PRECISION * (index + 1)) last = index;
  });
  const enough = rounded(results[last].odds);
  const slips = judged.filter(({ meant }) => meant !== undefined).length;
  console.log(`${percent(last, slips)} of slips are corrected, at odds of ${enough}`);
  writeWeights("sureness", { enough, weights: fitNetwork(examples, OF_SURENESS) });
}

export function fitTypos(): void {
  const speller = englishSpeller();
  const { rules } = new Linter(speller);
  const slips = slipsOf("fixes");
  const samples = [...slips, ...jargonAmong(slips), ...slipsOf("holbrook")].filter(
    ({ word }) => !speller.check(word) && !rules.typos.isOtherEnglish(word),
  );
  const { judged, likely } = fitClassifier(samples, rules);
  fitSureness(judged, likely, rules);
}
