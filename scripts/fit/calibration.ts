/** Fits the probabilities of `suggestScored`. Each corpus counts alike, however large it is. */
import { surroundingsOf } from "../../engine/context/tokens.ts";
import type { Speller } from "../../engine/speller.ts";
import { calibrationFeatures } from "../../engine/suggest/calibration.ts";
import { dictionaryOf } from "../corpora/languages.ts";
import {
  type ErrorInContext,
  errorsInContext,
  foreignErrors,
  FOREIGN_CORPORA,
  realTypos,
} from "../corpora/typos.ts";
import { seededRandom, shuffled } from "../random.ts";
import { type Example, fitNetwork } from "./network.ts";
import { englishSpeller, spellerWith, writeWeights } from "./speller.ts";

const TRAINING = { hiddenUnits: 0, epochs: 80, decay: 0 };
const MOST_OF_A_CORPUS = 1500;

type Misspelled = Pick<ErrorInContext, "wrong" | "right"> & Partial<ErrorInContext>;

function examplesOf(errors: readonly Misspelled[], speller: Speller, inContext = false): Example[] {
  const { suggester } = speller.state;
  const some = shuffled(errors, seededRandom(2))
    .filter(({ wrong }) => !speller.check(wrong))
    .slice(0, MOST_OF_A_CORPUS);
  return some.flatMap(({ wrong, right, before, after }) => {
    const found = suggester.find(wrong);
    const choices = suggester.inOrder(
      found,
      inContext ? surroundingsOf(`${before} `, ` ${after}`) : undefined,
    );
    if (choices.length === 0 || (inContext && choices === found.choices)) return [];
    const place = choices.findIndex(({ word }) => word.toLowerCase() === right.toLowerCase());
    return {
      candidates: calibrationFeatures(wrong, choices, found.choices[0].doubt),
      right: place < 0 ? choices.length : place,
      weight: MOST_OF_A_CORPUS / some.length,
    };
  });
}

export function fitCalibration(): void {
  const english = englishSpeller();
  const inProse = (["holbrook", "fixes"] as const).map((name) => errorsInContext(name, "train", "non-word"));
  const alone = ["birkbeck", "wikipedia"].map((name) =>
    realTypos(`${name}-train`).map(([wrong, right]) => ({ wrong, right })),
  );
  const others = FOREIGN_CORPORA.flatMap((name) =>
    examplesOf(
      foreignErrors(name, "train"),
      spellerWith({ master: `${dictionaryOf(name.slice(0, 2))}.dic` }),
    ),
  );
  writeWeights("calibration", {
    english: fitNetwork(
      [...alone, ...inProse].flatMap((errors) => examplesOf(errors, english)),
      TRAINING,
    ),
    englishInContext: fitNetwork(
      inProse.flatMap((errors) => examplesOf(errors, english, true)),
      TRAINING,
    ),
    others: fitNetwork(others, TRAINING),
  });
}
