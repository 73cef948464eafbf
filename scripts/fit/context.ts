/** Fits the blend of the language model's gains with a candidate's own doubt. */
import { Reranker } from "../../engine/context/reranking.ts";
import { surroundingsOf } from "../../engine/context/tokens.ts";
import { errorsInContext } from "../corpora/typos.ts";
import { crossValidated, fitNetwork, foldOf, percent, type Training } from "./network.ts";
import { englishSpeller, writeWeights } from "./speller.ts";

const CORPORA = ["holbrook", "fixes"] as const;

export function fitContext(): void {
  const speller = englishSpeller();
  const { suggester, costModels } = speller.state;
  const samples = CORPORA.flatMap((corpus) =>
    errorsInContext(corpus, "train", "non-word")
      .filter(({ wrong }) => !speller.check(wrong))
      .map(({ wrong, right, before, after }) => ({
        corpus,
        wrong,
        fold: foldOf(right),
        choices: suggester.find(wrong).choices,
        isRight: ({ word }: { word: string }) => word.toLowerCase() === right.toLowerCase(),
        surroundings: surroundingsOf(`${before} `, ` ${after}`),
      })),
  );

  const fit = (isEnglish: boolean, training: Training): number[] => {
    const reranker = new Reranker(costModels.reranker.models, isEnglish);
    const examples = samples.map((sample) => {
      const candidates = reranker.featuresOf(sample.wrong, sample.choices, sample.surroundings, (features) =>
        features.slice(),
      );
      return {
        ...sample,
        candidates,
        right: candidates.length > 0 ? sample.choices.findIndex(sample.isRight) : -1,
        weight: 1,
      };
    });
    const results = crossValidated(
      examples,
      training,
      ({ corpus, wrong, choices, surroundings, isRight }, weights) => ({
        corpus,
        alone: choices.slice(0, 1).some(isRight),
        inContext: reranker.rerank(wrong, choices, surroundings, weights).slice(0, 1).some(isRight),
      }),
    );
    for (const name of CORPORA) {
      const own = results.filter(({ corpus }) => corpus === name);
      const share = (way: "alone" | "inContext"): string =>
        percent(own.filter((each) => each[way]).length, own.length);
      console.log(
        `${name}, held-out words, ${isEnglish ? "all features" : "gains only"}: top-1 ${share("alone")} alone, ${share("inContext")} in context`,
      );
    }
    return fitNetwork(examples, training);
  };

  writeWeights("context", {
    english: fit(true, { hiddenUnits: 6, epochs: 30, decay: 0.05 }),
    others: fit(false, { hiddenUnits: 0, epochs: 30, decay: 0 }),
  });
}
