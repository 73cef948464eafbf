/**
 * Puts a misspelling's candidates in order again, by how well each fits the words around it.
 *
 * A candidate's doubt, which is of its slips and its rarity, is blended with the language model's gains. For English
 * the blend also weighs the kind of slip, since running text is typed and the ranker learned from dictations. The
 * model cannot speak against a word that it has never seen, so such a word never loses its place.
 */
import FITTED from "../weights/context.json" with { type: "json" };
import { unlikeliness, weightsOf } from "../suggest/network.ts";
import { describeSlip, slipOf, SLIPS } from "../suggest/slips.ts";
import { lower } from "../text/casing.ts";
import { GAINS, type LanguageModel } from "./language-model.ts";
import { hashOf, type Surroundings, tokensOf } from "./tokens.ts";

export interface Choice {
  readonly word: string;
  /** In nats. Lower is likelier. */
  readonly doubt: number;
  /** Whether it is from a list of words, and not from a main dictionary. */
  readonly isListed: boolean;
}

const IN_ANY_LANGUAGE = [...GAINS, "doubt, beside the first candidate's"];
const IN_ENGLISH = [
  ...IN_ANY_LANGUAGE,
  ...SLIPS,
  "rarity in the model",
  "is unseen",
  "is several words",
  "gain of its second word after its first",
  "has a capital that was not typed",
];
/** In nats. */
const USUAL_RARITY = 10;

/** In nats. No context makes up for so much more doubt than the first candidate has. */
const OUT_OF_THE_RUNNING = 9;

interface View {
  readonly model: LanguageModel;
  readonly known: Surroundings;
}

export class Reranker {
  private readonly weights: Float32Array;
  private readonly features: Float32Array;
  private readonly gains = new Float32Array(GAINS.length);

  constructor(
    readonly models: readonly LanguageModel[],
    readonly isEnglish: boolean,
  ) {
    this.weights = weightsOf(isEnglish ? FITTED.english : FITTED.others);
    this.features = new Float32Array((isEnglish ? IN_ENGLISH : IN_ANY_LANGUAGE).length);
  }

  rerank(
    typed: string,
    choices: readonly Choice[],
    surroundings: Surroundings,
    weights = this.weights,
  ): readonly Choice[] {
    const running = choices.findLastIndex(({ doubt }) => doubt - choices[0].doubt < OUT_OF_THE_RUNNING) + 1;
    const weighed = this.featuresOf(
      typed,
      choices.slice(0, running),
      surroundings,
      (features, isSeen, choice) => ({
        word: choice.word,
        isListed: choice.isListed,
        doubt: unlikeliness(weights, features),
        // In another language the model gave the rarities, so a dictionary's word has already paid for being unseen.
        mayFall: isSeen || !(this.isEnglish || choice.isListed),
      }),
    );
    if (weighed.length === 0) return choices;
    const order = weighed.toSorted((a, b) => a.doubt - b.doubt);
    weighed.forEach((choice, index) => {
      const place = choice.mayFall ? index : order.indexOf(choice);
      if (place > index) order.splice(index, 0, ...order.splice(place, 1));
    });
    return [...order, ...choices.slice(running)];
  }

  /** What `use` makes of each choice's features, which are only lent to it. Nothing if no neighbour is known. */
  featuresOf<T>(
    typed: string,
    choices: readonly Choice[],
    surroundings: Surroundings,
    use: (features: Float32Array, isSeen: boolean, choice: Choice) => T,
  ): T[] {
    const { features } = this;
    const views = this.models
      .map((model): View => ({ model, known: model.known(surroundings) }))
      .filter(({ known }) => known.some(Boolean));
    if (views.length === 0) return [];
    const small = lower(typed);
    return choices.map((choice) => {
      const { word, doubt } = choice;
      const words = /[ -]/.test(word) ? tokensOf(word) : [hashOf(word)];
      const knowing = views.filter(({ model }) => words.every((each) => model.rarity(each) !== undefined));
      this.describeFit(words, knowing.length > 0 || this.isEnglish ? knowing : views);
      features[GAINS.length] = (doubt - choices[0].doubt) / 4;
      if (this.isEnglish) {
        const letters = lower(word);
        let at = describeSlip(slipOf(small, letters), features, IN_ANY_LANGUAGE.length);
        features[at++] = ((knowing[0]?.model.rarity(words[0]) ?? USUAL_RARITY) - USUAL_RARITY) / 4;
        features[at++] = Number(knowing.length === 0);
        features[at++] = Number(words.length > 1);
        features[at++] = words.length > 1 ? (knowing.at(0)?.model.gain(words[0], words[1]) ?? 0) / 2 : 0;
        features[at] = Number(word !== letters && typed === small);
      }
      return use(features, knowing.length > 0, choice);
    });
  }

  private describeFit(words: readonly number[], views: readonly View[]): void {
    const { features, gains } = this;
    features.fill(0);
    for (const { model, known } of views) {
      model.describe(words, known, gains);
      for (let at = 0; at < gains.length; at++) features[at] += gains[at] / views.length;
    }
  }
}
