/**
 * Fits the network that tells a slip from jargon, and its thresholds. The slips are those that programmers made and
 * fixed, and the jargon is the unknown words that stand in the same projects' manuals.
 */
import { surroundingsOf } from "../../engine/context/tokens.ts";
import { Linter } from "../../engine/lint/linter.ts";
import { Shape } from "../../engine/lint/shapes.ts";
import { oddsOfAny, oddsOfFirst } from "../../engine/lint/typo-classifier.ts";
import { EFFORTS } from "../../engine/suggest/effort.ts";
import { oddsOf } from "../../engine/suggest/network.ts";
import { errorsInContext, sharedRows } from "../corpora/typos.ts";
import { crossValidated, fitNetwork, foldOf, percent } from "./network.ts";
import { englishSpeller, writeWeights } from "./speller.ts";

const TRAINING = { hiddenUnits: 8, epochs: 40, decay: 0.05 };
/** The part of the slips that are to count as likely typos. */
const RECALL = 0.85;
/** The part of the jargon that may pass for a clear slip. */
const CLEAR_ALARMS = 0.015;
/** The part of the sure corrections that are to be right, with each change to jargon counted as wrong. */
const PRECISION = 0.995;

export function fitTypos(): void {
  const speller = englishSpeller();
  const { rules } = new Linter(speller);
  const slips = errorsInContext("fixes", "train", "non-word").filter(({ wrong }) =>
    /^[A-Za-z][a-z']+$/.test(wrong),
  );
  const samples = [
    ...slips.map(({ wrong, right, before, after }) => ({
      surroundings: surroundingsOf(`${before} `, ` ${after}`),
      word: wrong.toLowerCase(),
      meant: right.toLowerCase(),
    })),
    ...sharedRows("typos/standing-train").map(([word]) => ({
      word,
      meant: undefined,
      surroundings: undefined,
    })),
  ].filter(({ word }) => !speller.check(word) && !rules.typos.isOtherEnglish(word));
  const examples = samples
    .map(({ word, meant, surroundings }) => {
      const choices = rules.typos.classifier.featuresOf(
        word,
        rules.typos.choicesFor(word).choices,
        (features, choice) => ({
          word: choice.word,
          features: features.slice(),
        }),
      );
      const words = choices.map((choice) => choice.word);
      return {
        words,
        inContext: speller.state.suggester.inOrder(rules.typos.choicesFor(word, EFFORTS.fast), surroundings),
        meant,
        // Technical words are never asked about, but they are good examples of jargon.
        isAsked: rules.suspect(word, Shape.Plain) !== undefined,
        fold: foldOf(meant ?? word),
        candidates: [
          ...choices.map(({ features }) => features),
          new Float32Array(choices[0]?.features.length),
        ],
        right:
          words.length === 0
            ? -1
            : meant === undefined
              ? words.length
              : words.findIndex((each) => each.toLowerCase() === meant),
        weight: 1,
      };
    })
    .filter(({ meant, isAsked }) => meant === undefined || isAsked);
  const results = crossValidated(
    examples,
    TRAINING,
    ({ words, inContext, candidates, meant, isAsked }, weights) => {
      const weighed = words
        .map((each, index) => ({ word: each, odds: oddsOf(weights, candidates[index]) }))
        .sort((a, b) => b.odds - a.odds);
      return {
        isAsked,
        isSlip: meant !== undefined,
        isRight: meant !== undefined && inContext.at(0)?.word.toLowerCase() === meant,
        any: oddsOfAny(weighed),
        first: oddsOfFirst(weighed, inContext),
      };
    },
  ).filter(({ isAsked }) => isAsked);

  const [typos, jargon] = [true, false].map((kind) => results.filter(({ isSlip }) => isSlip === kind));
  const likely = Number(
    typos.toSorted((a, b) => b.any - a.any)[Math.floor(RECALL * typos.length)].any.toFixed(2),
  );
  const clear = Number(
    jargon.toSorted((a, b) => b.any - a.any)[Math.floor(CLEAR_ALARMS * jargon.length)].any.toFixed(2),
  );
  const bySureness = results.toSorted((a, b) => b.first - a.first);
  let [right, last] = [0, 0];
  bySureness.forEach(({ isRight }, index) => {
    if ((right += Number(isRight)) >= PRECISION * (index + 1)) last = index;
  });
  const sure = Number(bySureness[last].first.toFixed(2));
  const alarms = jargon.filter(({ any }) => any >= likely).length;
  console.log(
    `held-out words: ${percent(RECALL, 1)} of slips and ${percent(alarms, jargon.length)} of jargon are likely typos, at odds of ${likely}`,
  );
  console.log(`${percent(last, typos.length)} of slips are corrected, at odds of ${sure}`);
  writeWeights("typo", { likely, clear, sure, weights: fitNetwork(examples, TRAINING) });
}
