/**
 * The file of a language model: a byte for each n-gram, found by a hash of its words.
 *
 * The words themselves are not kept. The hash chooses a bucket of about eight entries, and 16 more bits of it tell
 * those apart. So an entry takes three and a half bytes whatever its order and the size of the vocabulary, and one
 * lookup in eight thousand of an absent n-gram finds another's value, which only nudges a score.
 */
import { errors } from "../../generated/typescript/errors.ts";
import { Container, type FileKind, jsonSection, writeContainer } from "../dictionary/format/container.ts";
import type { FileBytes } from "../files.ts";

const KIND: FileKind = { name: "language model", magic: "SPELLNGM", version: 1 };
const ENTRIES_IN_BUCKET = 8;
/** Chance never comes near it. A project's file that was made to would have each lookup take for ever. */
const MOST_IN_BUCKET = 256;

/** What an entry says of its words, in nats. */
export enum Entry {
  /** −ln P(word). */
  Rarity = 1,
  /** How much likelier the last word is after all the others than after all but the first. */
  Gain,
  /** The gain of any word that has none of its own after these. */
  BackOff,
}

/** In the places of a key that a shorter n-gram leaves empty, which are the first. */
export const NO_WORD = 0;

const STEPS_IN_NAT = 10;

function lowestOf(entry: Entry): number {
  return entry === Entry.Rarity ? 0 : -8;
}

function mixed(hash: number, word: number, factor: number): number {
  const product = Math.imul(hash ^ word, factor);
  return product ^ (product >>> 15);
}

function bucketHash(entry: Entry, a: number, b: number, c: number): number {
  return mixed(mixed(mixed(entry, a, 0x9e3779b1), b, 0x9e3779b1), c, 0x9e3779b1) >>> 2;
}

function fingerprint(entry: Entry, a: number, b: number, c: number): number {
  return mixed(mixed(mixed(entry, a, 0x85ebca6b), b, 0x85ebca6b), c, 0x85ebca6b) >>> 16;
}

export interface ModelSummary {
  /** The rarity of a word that it lacks, in nats. */
  readonly unseenRarity: number;
}

export class NgramTable {
  readonly summary: ModelSummary;
  private readonly starts: Uint32Array;
  private readonly fingerprints: Uint16Array;
  private readonly values: Uint8Array;

  constructor(
    readonly file: FileBytes,
    trusted = false,
  ) {
    const container = new Container(file, trusted, KIND);
    this.starts = container.u32("starts");
    this.fingerprints = container.u16("fingerprints");
    this.values = container.u8("values");
    const isUneven = (starts: Uint32Array): boolean =>
      starts.some((start, at) => start - starts[at - 1] > MOST_IN_BUCKET);
    if (!container.has("summary") || this.starts.length < 2 || (!trusted && isUneven(this.starts)))
      throw errors.badFileFormat({ file: file.path }).because("It is damaged.");
    this.summary = container.json("summary") as ModelSummary;
  }

  get(entry: Entry, a: number, b: number, c: number): number | undefined {
    const { starts, fingerprints } = this;
    const bucket = bucketHash(entry, a, b, c) % (starts.length - 1);
    const sought = fingerprint(entry, a, b, c);
    for (let at = starts[bucket]; at < starts[bucket + 1]; at++)
      if (fingerprints[at] === sought) return lowestOf(entry) + this.values[at] / STEPS_IN_NAT;
    return undefined;
  }
}

export type AddEntry = (entry: Entry, a: number, b: number, c: number, nats: number) => void;

/** `forEachEntry` is called three times, so that the entries are never all held but in the result. */
export function writeNgramTable(summary: ModelSummary, forEachEntry: (add: AddEntry) => void): Uint8Array {
  let count = 0;
  forEachEntry(() => count++);
  const buckets = Math.max(1, Math.ceil(count / ENTRIES_IN_BUCKET));
  const starts = new Uint32Array(buckets + 1);
  forEachEntry((entry, a, b, c) => starts[(bucketHash(entry, a, b, c) % buckets) + 1]++);
  for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
  const next = starts.slice();
  const fingerprints = new Uint16Array(count);
  const values = new Uint8ClampedArray(count);
  forEachEntry((entry, a, b, c, nats) => {
    const at = next[bucketHash(entry, a, b, c) % buckets]++;
    fingerprints[at] = fingerprint(entry, a, b, c);
    values[at] = (nats - lowestOf(entry)) * STEPS_IN_NAT;
  });
  return writeContainer(
    { summary: jsonSection(summary), starts, fingerprints, values: new Uint8Array(values.buffer) },
    KIND,
  );
}
