/**
 * Finds wrong words that exist, such as "their" for "there".
 *
 * Each word that it might be a slip for is tried in its place. A network weighs how much better that fits against how
 * likely the slip is. Most words are right and the model is small, so only odds that are far above even count.
 */
import FITTED from "../weights/real-word.json" with { type: "json" };
import type { CandidateSearch } from "../suggest/candidates.ts";
import { EFFORTS } from "../suggest/effort.ts";
import { oddsOf, weightsOf } from "../suggest/network.ts";
import { lower } from "../text/casing.ts";
import { GAINS, type LanguageModel } from "./language-model.ts";
import { BOUNDARY, BREAK, hashOf, type Surroundings } from "./tokens.ts";

const FEATURES = [
  "always 1",
  ...GAINS.map((gain) => `the written word's gain ${gain}`),
  ...GAINS.map((gain) => `the rival's gain ${gain}`),
  "rarity of the written word",
  "rarity of the rival",
  "cost of the slip",
  "the rival has another ending",
  "the written word has another ending",
  "they differ in an apostrophe",
  "pairs of the written word that the model lacks",
  "pairs of the rival that it lacks",
];

/** In tenths of a nat. A dearer slip never makes up for its cost. */
const DEAREST_SLIP = 90;
/** In nats. A word that fits this well is not looked into, which is most of them. */
const GOOD_FIT = 2.5;
const WORDS_KEPT = 1 << 15;
const ENDING = /^(?:e?s|e?d|ing|ly)$/;

export interface Rival {
  readonly word: string;
  readonly hash: number;
  readonly rarity: number;
  readonly cost: number;
}

function isInflection(word: string, stem: string): boolean {
  return word.startsWith(stem) && ENDING.test(word.slice(stem.length));
}

export class RealWords {
  private readonly weights = weightsOf(FITTED.weights);
  private readonly features = new Float32Array(FEATURES.length);
  private readonly ownGains = this.features.subarray(1, 1 + GAINS.length);
  private readonly rivalGains = this.features.subarray(1 + GAINS.length, 1 + 2 * GAINS.length);
  private readonly rivals = new Map<string, readonly Rival[]>();

  constructor(
    private readonly model: LanguageModel,
    private readonly search: CandidateSearch,
  ) {}

  /** The words that were probably meant, the likeliest first. Nearly always none. */
  correctionsOf(written: string, surroundings: Surroundings): string[] {
    return this.featuresOf(written, surroundings, (features, { word }) => ({
      word,
      odds: oddsOf(this.weights, features),
    }))
      .filter(({ odds }) => odds >= FITTED.threshold)
      .sort((a, b) => b.odds - a.odds)
      .map(({ word }) => word);
  }

  /** What `use` makes of each rival's features, which are only lent to it. */
  featuresOf<T>(
    written: string,
    surroundings: Surroundings,
    use: (features: Float32Array, rival: Rival) => T,
  ): T[] {
    const { model, features, ownGains, rivalGains } = this;
    const hash = hashOf(written);
    const rarity = model.rarity(hash);
    const known = model.known(surroundings);
    const neighbours = [known[1], known[2]];
    if (rarity === undefined || neighbours.every((each) => each === BREAK || each === BOUNDARY)) return [];
    model.describe([hash], known, ownGains);
    if (ownGains[0] + ownGains[1] + ownGains[3] > GOOD_FIT) return [];
    const lacking = (word: number): number =>
      Number(known[1] !== BREAK && model.pair(known[1], word) === undefined) +
      Number(known[2] !== BREAK && model.pair(word, known[2]) === undefined);
    const [word, lacked] = [lower(written).replace("’", "'"), lacking(hash)];
    return this.rivalsOf(word).map((rival) => {
      model.describe([rival.hash], known, rivalGains);
      let at = 1 + 2 * GAINS.length;
      features[0] = 1;
      features[at++] = (rarity - 8) / 3;
      features[at++] = (rival.rarity - 8) / 3;
      features[at++] = rival.cost / 30;
      features[at++] = Number(isInflection(rival.word, word));
      features[at++] = Number(isInflection(word, rival.word));
      features[at++] = Number(word.replace("'", "") === rival.word.replace("'", ""));
      features[at++] = lacked;
      features[at] = lacking(rival.hash);
      return use(features, rival);
    });
  }

  private rivalsOf(word: string): readonly Rival[] {
    let rivals = this.rivals.get(word);
    if (rivals) return rivals;
    rivals = this.search.gather(word, EFFORTS.fast).flatMap(({ word: rival, cost }) => {
      const hash = hashOf(rival);
      const rarity = this.model.rarity(hash);
      return rarity === undefined || cost > DEAREST_SLIP || hash === hashOf(word)
        ? []
        : { word: rival, hash, rarity, cost };
    });
    if (this.rivals.size >= WORDS_KEPT) this.rivals.clear();
    this.rivals.set(word, rivals);
    return rivals;
  }
}
