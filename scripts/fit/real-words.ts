/**
 * Fits the network that finds wrong words that exist, and the odds from which it speaks.
 *
 * The errors are those of the training files. The right words are the others of the same rows: each row's correction,
 * and the words around it that no row calls wrong.
 */
import { RealWords } from "../../engine/context/real-words.ts";
import { surroundingsOf } from "../../engine/context/tokens.ts";
import { oddsOf } from "../../engine/suggest/network.ts";
import { type ErrorInContext, errorsInContext } from "../corpora/typos.ts";
import { crossValidated, fitNetwork, foldOf, percent } from "./network.ts";
import { englishSpeller, writeWeights } from "./speller.ts";

const TRAINING = { hiddenUnits: 6, epochs: 20, decay: 0.05 };
/** In a thousand "right" words of the training files. Three in four of those are errors that nobody tagged (model-labelled). */
const FALSE_ALARMS = 2;

interface Place extends Omit<ErrorInContext, "kind"> {
  readonly corpus: string;
}

/** Each word of a row, once it is corrected, that has a word on both sides. */
function rightWordsOf({ corpus, right, before, after }: Place): Place[] {
  const words = `${before} ${right} ${after}`.trim().split(" ");
  return words.slice(1, -1).map((word, index) => ({
    corpus,
    wrong: word,
    right: word,
    before: words
      .slice(0, index + 1)
      .slice(-3)
      .join(" "),
    after: words.slice(index + 2, index + 5).join(" "),
  }));
}

function keyOf({ wrong, before, after }: Place): string {
  return `${before.split(" ").at(-1)} ${wrong} ${after.split(" ")[0]}`;
}

export function fitRealWords(): void {
  const speller = englishSpeller();
  const { suggester, costModels } = speller.state;
  const finder = new RealWords(costModels.reranker.models[0], suggester.search);
  const rowsOf = (kind: string): Place[] =>
    (["holbrook", "fixes"] as const).flatMap((corpus) =>
      errorsInContext(corpus, "train", kind).map((row) => ({ ...row, corpus })),
    );
  const errors = rowsOf("real-word");
  const rows = [...errors, ...rowsOf("non-word")];
  const wrongPairs = new Set(
    rows.flatMap((row) => [keyOf(row).replace(/^\S* /, ""), keyOf(row).replace(/ \S*$/, "")]),
  );
  const isBesideNoError = (place: Place): boolean =>
    [keyOf(place).replace(/^\S* /, ""), keyOf(place).replace(/ \S*$/, "")].every(
      (pair) => !wrongPairs.has(pair),
    );
  const right = [
    ...new Map(rows.flatMap(rightWordsOf).map((place) => [keyOf(place), place])).values(),
  ].filter((place) => /^[a-z']+$/.test(place.wrong) && speller.check(place.wrong) && isBesideNoError(place));

  const examples = [...errors, ...right].map((place) => {
    const surroundings = surroundingsOf(`${place.before} `, ` ${place.after}`);
    const rivals = finder.featuresOf(place.wrong, surroundings, (features, { word }) => ({
      word,
      features: features.slice(),
    }));
    const meant = rivals.findIndex(({ word }) => word.toLowerCase() === place.right.toLowerCase());
    const isError = place.wrong !== place.right;
    const leaving = new Float32Array(rivals[0]?.features.length);
    return {
      corpus: place.corpus,
      isError,
      fold: foldOf(keyOf(place)),
      candidates: [...rivals.map(({ features }) => features), leaving],
      right: isError || rivals.length === 0 ? meant : rivals.length,
      weight: 1,
    };
  });
  const results = crossValidated(
    examples,
    TRAINING,
    ({ corpus, isError, candidates, right: meant }, weights) => {
      const odds = candidates.slice(0, -1).map((features) => oddsOf(weights, features));
      const best = Math.max(...odds);
      return { corpus, isError, best, isPutRight: odds[meant] === best };
    },
  );
  const alarms = results.filter(({ isError }) => !isError).sort((a, b) => b.best - a.best);
  const threshold = Number(alarms[Math.floor((alarms.length * FALSE_ALARMS) / 1000)].best.toFixed(2));
  for (const name of ["holbrook", "fixes"]) {
    const own = results.filter(({ corpus, isError }) => isError && corpus === name);
    const found = own.filter(({ best, isPutRight }) => isPutRight && best > threshold);
    console.log(
      `${name}, held-out errors: ${percent(found.length, own.length)} put right, at odds of ${threshold}`,
    );
  }
  writeWeights("real-word", { threshold, weights: fitNetwork(examples, TRAINING) });
}
