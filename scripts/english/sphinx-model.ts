/**
 * Reads a trigram model in CMU Sphinx's binary form. Its trie is keyed from an n-gram's last word back to its first,
 * and below the unigrams its entries are packed in bits, with an index into a table for each value.
 */
import { readFileSync } from "node:fs";

const HEADER = "Trie Language Model";
const VALUE_BITS = 16;
const TABLE_SIZE = 4 << VALUE_BITS;
const UNIGRAM_SIZE = 12;
/** Its logarithms are to the base 1.0001. */
const TO_NATS = Math.log(1.0001);

/** A node of the trie. Its logarithms are natural. */
export interface Ngram {
  /** The index of its first word. */
  readonly word: number;
  /** Of its last word after the others. */
  readonly logProbability: number;
  readonly backOff: number;
  /** The n-grams that have one more word before it. */
  readonly longer: () => Ngram[];
}

export function readSphinxModel(path: string): { words: string[]; unigrams: Ngram[] } {
  const bytes = readFileSync(path);
  if (bytes.toString("latin1", 0, HEADER.length) !== HEADER || bytes[HEADER.length] !== 3)
    throw new Error(`${path} is not a trigram model of Sphinx's.`);
  const counts = [0, 1, 2].map((order) => bytes.readUInt32LE(HEADER.length + 1 + 4 * order));
  const [wordBits, nextBits] = [counts[0], counts[2]].map((most) => 32 - Math.clz32(most));
  const [bigramBits, trigramBits] = [wordBits + 2 * VALUE_BITS + nextBits, wordBits + VALUE_BITS];
  const packedSize = (count: number, bits: number): number => Math.ceil(((count + 1) * bits) / 8) + 8;
  const tables = HEADER.length + 17;
  const unigrams = tables + 3 * TABLE_SIZE;
  const bigrams = unigrams + (counts[0] + 1) * UNIGRAM_SIZE;
  const trigrams = bigrams + packedSize(counts[1], bigramBits);
  const names = trigrams + packedSize(counts[2], trigramBits) + 4;

  const field = (start: number, bit: number, width: number): number =>
    (bytes.readUInt32LE(start + (bit >>> 3)) >>> (bit & 7)) & ((1 << width) - 1);
  const value = (table: number, index: number): number =>
    TO_NATS * bytes.readFloatLE(tables + table * TABLE_SIZE + 4 * index);
  const range = (start: number, end: number, make: (index: number) => Ngram): Ngram[] =>
    Array.from({ length: end - start }, (_, index) => make(start + index));

  const trigram = (index: number): Ngram => ({
    word: field(trigrams, index * trigramBits, wordBits),
    logProbability: value(2, field(trigrams, index * trigramBits + wordBits, VALUE_BITS)),
    backOff: 0,
    longer: () => [],
  });
  const firstTrigram = (index: number): number =>
    field(bigrams, (index + 1) * bigramBits - nextBits, nextBits);
  const bigram = (index: number): Ngram => ({
    word: field(bigrams, index * bigramBits, wordBits),
    backOff: value(1, field(bigrams, index * bigramBits + wordBits, VALUE_BITS)),
    logProbability: value(0, field(bigrams, index * bigramBits + wordBits + VALUE_BITS, VALUE_BITS)),
    longer: () => range(firstTrigram(index), firstTrigram(index + 1), trigram),
  });
  const firstBigram = (word: number): number => bytes.readUInt32LE(unigrams + word * UNIGRAM_SIZE + 8);
  const unigram = (word: number): Ngram => ({
    word,
    logProbability: TO_NATS * bytes.readFloatLE(unigrams + word * UNIGRAM_SIZE),
    backOff: TO_NATS * bytes.readFloatLE(unigrams + word * UNIGRAM_SIZE + 4),
    longer: () => range(firstBigram(word), firstBigram(word + 1), bigram),
  });
  return {
    words: bytes.toString("utf8", names).split("\0").slice(0, counts[0]),
    unigrams: range(0, counts[0], unigram),
  };
}
