/**
 * Makes the English language model from CMU Sphinx's, which NOTICE.md credits.
 *
 * An n-gram is kept if it changes the model enough: its probability, times how far its gain is from backing off.
 */
import { writeFileSync } from "node:fs";
import { type AddEntry, Entry, NO_WORD, writeNgramTable } from "../../engine/context/ngram-table.ts";
import { BOUNDARY, hashOf } from "../../engine/context/tokens.ts";
import { LANGUAGE_MODEL } from "./model-file.ts";
import { type Ngram, readSphinxModel } from "./sphinx-model.ts";

/** Of Debian's `pocketsphinx-en-us`. */
const SPHINX_MODEL = "/usr/share/pocketsphinx/model/en-us/en-us.lm.bin";
/** As many as fit in 8 MB. Half as many lose about a point on the training files. */
const MOST_NGRAMS = 2_000_000;
/** A misspelling is seldom a common word, so rare n-grams count for more than their probability. */
const FLATTENING = 0.7;
/** A back-off this close to nothing is not worth an entry. */
const LEAST_BACK_OFF = 0.3;
const UNSEEN_RARITY = 18;

interface Gain {
  readonly words: readonly [number, number, number];
  readonly gain: number;
  readonly worth: number;
  readonly backOff: number;
}

function allGains(words: readonly string[], hashes: readonly number[], unigrams: readonly Ngram[]): Gain[] {
  const end = unigrams[words.indexOf("</s>")];
  const probabilityOf = (word: number): number =>
    Math.exp((hashes[word] === BOUNDARY ? end : unigrams[word]).logProbability);
  const pairs = unigrams.map(({ longer }) => new Map(longer().map((bigram) => [bigram.word, bigram])));
  const gains: Gain[] = [];
  unigrams.forEach((unigram, word) => {
    for (const [second, bigram] of pairs[word]) {
      const { backOff } = unigrams[second];
      const gain = bigram.logProbability - unigram.logProbability;
      const probability = probabilityOf(second) * probabilityOf(word) * Math.exp(Math.max(gain, backOff));
      const worth = probability ** FLATTENING * Math.abs(gain - backOff);
      gains.push({ words: [NO_WORD, hashes[second], hashes[word]], gain, worth, backOff: bigram.backOff });
      for (const trigram of bigram.longer()) {
        const history = pairs[second].get(trigram.word);
        if (!history || hashes[trigram.word] === NO_WORD) continue;
        const further = trigram.logProbability - bigram.logProbability;
        const joint = probabilityOf(trigram.word) * Math.exp(history.logProbability + trigram.logProbability);
        gains.push({
          words: [hashes[trigram.word], hashes[second], hashes[word]],
          gain: further,
          // It is only looked for after its pair has been found.
          worth: Math.min(worth, joint ** FLATTENING * Math.abs(further - history.backOff)),
          backOff: 0,
        });
      }
    }
  });
  return gains;
}

export function rebuildLanguageModel(): void {
  const { words, unigrams } = readSphinxModel(SPHINX_MODEL);
  const hashes = words.map((word) =>
    /^<\/?s>$/.test(word) ? BOUNDARY : /^[a-z]+(?:'[a-z]+)*$/.test(word) ? hashOf(word) : NO_WORD,
  );
  const kept = allGains(words, hashes, unigrams)
    .filter(({ words: [, second, word] }) => second !== NO_WORD && word !== NO_WORD)
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_NGRAMS);
  const histories = new Set(kept.map(({ words: [first, second] }) => `${first} ${second}`));
  const forEachEntry = (add: AddEntry): void => {
    unigrams.forEach(({ logProbability, backOff }, word) => {
      if (hashes[word] === NO_WORD) return;
      if (words[word] !== "<s>") add(Entry.Rarity, NO_WORD, NO_WORD, hashes[word], -logProbability);
      if (Math.abs(backOff) >= LEAST_BACK_OFF) add(Entry.BackOff, NO_WORD, NO_WORD, hashes[word], backOff);
    });
    for (const {
      words: [first, second, word],
      gain,
      backOff,
    } of kept) {
      add(Entry.Gain, first, second, word, gain);
      if (Math.abs(backOff) >= LEAST_BACK_OFF && histories.has(`${second} ${word}`))
        add(Entry.BackOff, NO_WORD, second, word, backOff);
    }
  };
  writeFileSync(LANGUAGE_MODEL, writeNgramTable({ unseenRarity: UNSEEN_RARITY }, forEachEntry));
}
