/**
 * How well a word fits between its neighbours, by a back-off trigram model.
 *
 * The model is kept as gains: how much likelier each further word of context makes a word. A word's own frequency is
 * so left out, which the ranking of suggestions has already weighed, and where nothing is known the gain is 0.
 */
import { RARITY_UNITS } from "../dictionary/format/stem-table.ts";
import { Entry, type NgramTable, NO_WORD } from "./ngram-table.ts";
import { BOUNDARY, BREAK, hashOf, type Surroundings } from "./tokens.ts";

/** The parts of a fit, which are weighed apart. */
export const GAINS = [
  "from the word before",
  "to the word after",
  "at the edge of a sentence",
  "of trigrams",
] as const;

export class LanguageModel {
  constructor(readonly table: NgramTable) {}

  /** In nats, if the model has seen the word. */
  rarity(word: number): number | undefined {
    return this.table.get(Entry.Rarity, NO_WORD, NO_WORD, word);
  }

  /** In the units of a dictionary's rarities. */
  rarityOf(word: string): number | undefined {
    const rarity = this.rarity(hashOf(word));
    return rarity === undefined ? undefined : Math.round(rarity * RARITY_UNITS);
  }

  /** With a break for each neighbour that the model has never seen, such as another misspelling. */
  known(surroundings: Surroundings): Surroundings {
    const [a, b, c, d] = surroundings.map((word) =>
      word !== BREAK && this.rarity(word) !== undefined ? word : BREAK,
    );
    return [b === BOUNDARY || b === BREAK ? BREAK : a, b, c, c === BOUNDARY || c === BREAK ? BREAK : d];
  }

  /** The gain of `word` after `previous`, if that pair has been seen. */
  pair(previous: number, word: number): number | undefined {
    return this.table.get(Entry.Gain, NO_WORD, previous, word);
  }

  /** The same for any pair: one that has not been seen has the back-off of its first word. */
  gain(previous: number, word: number): number {
    return this.pair(previous, word) ?? this.table.get(Entry.BackOff, NO_WORD, NO_WORD, previous) ?? 0;
  }

  /** Writes the gains of `words` between `known` surroundings, in the order of `GAINS`. */
  describe(words: readonly number[], [a, b, c, d]: Surroundings, into: Float32Array): void {
    const { table } = this;
    const sequence = [a, b, ...words, c, d];
    const after = 2 + words.length;
    into.fill(0);
    for (let at = 2; at < sequence.length; at++) {
      const [first, second, word] = [sequence[at - 2], sequence[at - 1], sequence[at]];
      if (second === BREAK || word === BREAK) continue;
      const pair = this.pair(second, word);
      const part = second === BOUNDARY || word === BOUNDARY ? 2 : Number(at === after);
      if (at <= after) into[part] += pair ?? table.get(Entry.BackOff, NO_WORD, NO_WORD, second) ?? 0;
      if (first === BREAK) continue;
      const triple = pair === undefined ? undefined : table.get(Entry.Gain, first, second, word);
      into[3] += triple ?? table.get(Entry.BackOff, NO_WORD, first, second) ?? 0;
    }
  }
}
