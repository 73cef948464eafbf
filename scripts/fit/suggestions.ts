/**
 * Refits the costs of English slips, and the ranker.
 *
 * The ranker must learn how far to trust the slips' costs on words that those costs have not seen. So the
 * words are dealt into folds, and each fold's candidates are found with costs learned from the others. The
 * same folds then give an honest estimate of accuracy.
 */
import { EFFORTS } from "../../engine/suggest/effort.ts";
import { builtInKeyboard } from "../../engine/suggest/keyboard.ts";
import { CandidateSearch } from "../../engine/suggest/candidates.ts";
import { unlikeliness } from "../../engine/suggest/network.ts";
import { compileEnglish, lexiconOf } from "../english/dictionary.ts";
import { fitEdits, type Pair } from "./edits.ts";
import { crossValidated, type Example, fitNetwork, foldOf, FOLDS, percent } from "./network.ts";
import { editModelOf, writeModel } from "../english/model-file.ts";
import { realTypos } from "../corpora/typos.ts";

const TRAINING = { hiddenUnits: 16, epochs: 12, decay: 0.02 };

/** Birkbeck has ten times the pairs, from people who spell very badly. Wikipedia's are everyday slips. */
const CORPORA = [
  { name: "birkbeck", weight: 1 },
  { name: "wikipedia", weight: 2 },
];

interface Sample extends Pair {
  /** The misspelling with its own capitals. */
  readonly written: string;
  readonly corpus: string;
  readonly fold: number;
}

function readSamples({ name, weight }: (typeof CORPORA)[number]): Sample[] {
  const pairs = realTypos(`${name}-train`);
  const counts = new Map<string, number>();
  for (const [, word] of pairs) counts.set(word, (counts.get(word) ?? 0) + 1);
  return pairs.map(([written, word]) => ({
    written,
    typed: written.toLowerCase(),
    intended: word.toLowerCase(),
    // A few dictation words were misspelled in hundreds of ways, and would drown out the rest.
    weight: weight / Math.sqrt(counts.get(word) ?? 1),
    corpus: name,
    fold: foldOf(word),
  }));
}

export function fitSuggestions(): void {
  const samples = CORPORA.flatMap(readSamples);
  const lexicon = lexiconOf(compileEnglish());
  const keyboard = builtInKeyboard("standard") ?? new Set<string>();

  const examples = Array.from({ length: FOLDS }, (_, fold) => {
    const search = new CandidateSearch(lexicon, {
      keyboard,
      edits: editModelOf(fitEdits(samples.filter((each) => each.fold !== fold)), keyboard),
    });
    return samples
      .filter((each) => each.fold === fold)
      .map((sample): Example & Sample => {
        const found = search.gather(sample.written, EFFORTS.normal);
        const right = found.findIndex(({ word }) => word.toLowerCase() === sample.intended);
        return {
          ...sample,
          right,
          candidates: search.featuresOf(sample.written, found, (features) => features.slice()),
        };
      });
  }).flat();

  const ranks = crossValidated(examples, TRAINING, ({ corpus, candidates, right }, weights) => {
    const scores = candidates.map((features) => unlikeliness(weights, features));
    return { corpus, rank: right < 0 ? Infinity : scores.filter((score) => score < scores[right]).length };
  });

  for (const { name } of CORPORA) {
    const own = ranks.filter(({ corpus }) => corpus === name);
    const share = (depth: number): string =>
      percent(own.filter(({ rank }) => rank < depth).length, own.length);
    console.log(
      `${name}, held-out words: top-1 ${share(1)}, top-10 ${share(10)}, among the candidates ${share(Infinity)}`,
    );
  }
  writeModel({ edits: fitEdits(samples), weights: fitNetwork(examples, TRAINING) });
}
