/**
 * Makes a language model from text, by absolute discounting: each n-gram gives up a fixed part of its count, and what
 * a history's n-grams have given up, or were forgotten with, goes to the next shorter history.
 */
import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import { visible } from "../text/unicode.ts";
import { NgramCounts } from "./ngram-counts.ts";
import { type AddEntry, Entry, NO_WORD, writeNgramTable } from "./ngram-table.ts";
import { BOUNDARY, BREAK, forEachToken } from "./tokens.ts";

const DISCOUNT = 0.8;
/** The counts are kept in fifths where the discount has been taken off. */
const PARTS = 5;
/** Of 16 bytes each. */
const MOST_SLOTS = { words: 1 << 20, pairs: 1 << 21, triples: 1 << 20 };
/** What a word that was never seen counts as. */
const UNSEEN_COUNT = 0.1;

/** All the fields of the counts are plain data. */
type SavedTrainer = Readonly<
  Record<"words" | "pairs" | "triples", object> & Record<"first" | "second" | "seen" | "sentences", number>
>;

export class ModelTrainer implements contract.ModelTrainer {
  private readonly words: NgramCounts;
  private readonly pairs: NgramCounts;
  private readonly triples: NgramCounts;
  private first = BREAK;
  private second = BOUNDARY;
  private seen = 0;
  private sentences = 0;

  constructor(mostSlots = MOST_SLOTS) {
    this.words = new NgramCounts(mostSlots.words);
    this.pairs = new NgramCounts(mostSlots.pairs);
    this.triples = new NgramCounts(mostSlots.triples);
  }

  static restore(this: void, { words, pairs, triples, ...rest }: SavedTrainer): ModelTrainer {
    const trainer = new ModelTrainer();
    Object.assign(trainer.words, words);
    Object.assign(trainer.pairs, pairs);
    Object.assign(trainer.triples, triples);
    return Object.assign(trainer, rest);
  }

  save(): SavedTrainer {
    const { words, pairs, triples, first, second, seen, sentences } = this;
    return { words, pairs, triples, first, second, seen, sentences };
  }

  add(text: string): void {
    forEachToken(visible(text), (word) => {
      const { first, second } = this;
      if (word === BOUNDARY && second === BOUNDARY) return;
      this.first = word === BOUNDARY ? BREAK : second;
      this.second = word;
      if (word === BREAK) return;
      if (word === BOUNDARY) this.sentences++;
      else this.seen++;
      this.words.add(NO_WORD, NO_WORD, word);
      if (second === BREAK) return;
      this.pairs.add(NO_WORD, second, word);
      if (first !== BREAK) this.triples.add(first, second, word);
    });
  }

  wordCount(): number {
    return this.seen;
  }

  model(): Uint8Array {
    if (this.seen === 0) throw errors.invalidCall().because("There is no word to make a model from.");
    const { words, pairs, triples } = this;
    const total = this.seen + this.sentences;
    /** For each history, the part of its count that its own n-grams keep. */
    const kept = new NgramCounts(Infinity);
    const countOf = (a: number, b: number): number =>
      a === NO_WORD ? words.get(NO_WORD, NO_WORD, b) : pairs.get(NO_WORD, a, b);
    const isKept = (a: number, b: number, c: number, count: number): boolean =>
      count <= countOf(a, b) &&
      (a === NO_WORD
        ? countOf(NO_WORD, c) > 0
        : count > 1 && countOf(b, c) > 0 && isKept(NO_WORD, b, c, countOf(b, c)));
    const forEachKept = (visit: (a: number, b: number, c: number, count: number) => void): void => {
      for (const counts of [pairs, triples])
        counts.forEach((a, b, c, count) => isKept(a, b, c, count) && visit(a, b, c, count));
    };
    forEachKept((a, b, _c, count) => kept.add(NO_WORD, a, b, Math.round((count - DISCOUNT) * PARTS)));

    const backOffOf = (a: number, b: number): number =>
      Math.max(DISCOUNT, countOf(a, b) - kept.get(NO_WORD, a, b) / PARTS) / countOf(a, b);
    const shorter = (a: number, b: number, c: number): number =>
      a === NO_WORD ? countOf(NO_WORD, c) / total : probability(NO_WORD, b, c, countOf(b, c));
    const probability = (a: number, b: number, c: number, count: number): number =>
      (count - DISCOUNT) / countOf(a, b) + backOffOf(a, b) * shorter(a, b, c);

    const forEachEntry = (add: AddEntry): void => {
      words.forEach((a, b, word, count) => add(Entry.Rarity, a, b, word, Math.log(total / count)));
      kept.forEach((_none, a, b) => add(Entry.BackOff, NO_WORD, a, b, Math.log(backOffOf(a, b))));
      forEachKept((a, b, c, count) =>
        add(Entry.Gain, a, b, c, Math.log(probability(a, b, c, count) / shorter(a, b, c))),
      );
    };
    return writeNgramTable({ unseenRarity: Math.log(total / UNSEEN_COUNT) }, forEachEntry);
  }
}
