/** Fits the blend of the language model's gains with a candidate's own doubt. */
import { Reranker } from "../../engine/context/reranking.ts";
import { surroundingsOf } from "../../engine/context/tokens.ts";
import { type ErrorInContext, errorsInContext } from "../corpora/typos.ts";
import { crossValidated, fitNetwork, foldOf, percent, type Training } from "./network.ts";
import { englishSpeller, writeWeights } from "./speller.ts";

const CORPORA = ["holbrook", "fixes", "joined"] as const;
/** The corpora have too few lost spaces to learn from. Seeded ones together weigh as much as this part of the real errors. */
const SHARE_OF_JOINED = 0.05;

/** Each error's right word, run together with the word after it. */
function joinedWords(errors: readonly ErrorInContext[]): ErrorInContext[] {
  return errors.flatMap(({ right, before, after, kind }) => {
    const [next, ...rest] = after.split(" ");
    return /^[a-z]+ [a-z]+$/.test(`${right} ${next}`)
      ? { wrong: right + next, right: `${right} ${next}`, kind, before, after: rest.join(" ") }
      : [];
  });
}

export function fitContext(): void {
  const speller = englishSpeller();
  const { suggester, costModels } = speller.state;
  const [holbrook, fixes] = (["holbrook", "fixes"] as const).map((name) =>
    errorsInContext(name, "train", "non-word"),
  );
  const errors = { holbrook, fixes, joined: joinedWords([...holbrook, ...fixes]) };
  const ofJoined = (SHARE_OF_JOINED * (holbrook.length + fixes.length)) / errors.joined.length;
  const samples = CORPORA.flatMap((corpus) =>
    errors[corpus]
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
        weight: sample.corpus === "joined" ? ofJoined : 1,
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
