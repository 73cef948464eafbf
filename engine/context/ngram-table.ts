/**
 * The file of a language model: a byte for each n-gram, found by a hash of its words.
 *
 * The words themselves are not kept. The hash chooses a bucket of about eight entries, and 16 more bits of it tell
 * those apart. So an entry takes three and a half bytes whatever its order and the size of the vocabulary, and one
 * lookup in eight thousand of an absent n-gram finds another's value, which only nudges a score.
 */
import { errors } from "../../generated/typescript/errors.ts";
import {
  Container,
  type ContainerFile,
  type FileKind,
  jsonSection,
  writeContainer,
} from "../dictionary/format/container.ts";

const KIND: FileKind = { name: "language model", magic: "SPELLNGM", version: 1 };
const ENTRIES_IN_BUCKET = 8;
/** Chance never comes near it. A project's file that was made to would have each lookup take for ever. */
const MOST_IN_BUCKET = 256;
/** Reading this many buckets from a file takes as long as reading all of it. A page or a small project needs fewer. */
const READ_SINGLY = 1500;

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

interface Columns {
  readonly starts: Uint32Array;
  readonly fingerprints: Uint16Array;
  readonly values: Uint8Array;
}

function valueIn(
  { starts, fingerprints, values }: Columns,
  bucket: number,
  sought: number,
): number | undefined {
  for (let at = starts[bucket]; at < starts[bucket + 1]; at++)
    if (fingerprints[at] === sought) return values[at];
  return undefined;
}

export class NgramTable<File extends ContainerFile = ContainerFile> {
  readonly summary: ModelSummary;
  private readonly container: Container;
  private readonly buckets: number;
  private columns: Columns | undefined;
  private lookups = 0;

  constructor(
    readonly file: File,
    trusted = false,
  ) {
    const container = (this.container = new Container(file, trusted, KIND));
    this.buckets = (container.sizeOf("starts") >> 2) - 1;
    if (ArrayBuffer.isView(file.bytes)) this.columns = this.allColumns();
    const isUneven = (starts: Uint32Array): boolean =>
      starts.some((start, at) => start - starts[at - 1] > MOST_IN_BUCKET);
    if (!container.has("summary") || this.buckets < 1 || (!trusted && isUneven(container.u32("starts"))))
      throw errors.badFileFormat({ file: file.path }).because("It is damaged.");
    this.summary = container.json("summary") as ModelSummary;
  }

  get(entry: Entry, a: number, b: number, c: number): number | undefined {
    const bucket = bucketHash(entry, a, b, c) % this.buckets;
    const sought = fingerprint(entry, a, b, c);
    if (!this.columns && ++this.lookups > READ_SINGLY) this.columns = this.allColumns();
    const value = this.columns ? valueIn(this.columns, bucket, sought) : this.valueInFile(bucket, sought);
    return value === undefined ? undefined : lowestOf(entry) + value / STEPS_IN_NAT;
  }

  private allColumns(): Columns {
    const { container } = this;
    return {
      starts: container.u32("starts"),
      fingerprints: container.u16("fingerprints"),
      values: container.u8("values"),
    };
  }

  private valueInFile(bucket: number, sought: number): number | undefined {
    const { container } = this;
    const [start, end] = new Uint32Array(container.copyOf("starts", 4 * bucket, 4 * bucket + 8));
    const at = new Uint16Array(container.copyOf("fingerprints", 2 * start, 2 * end)).indexOf(sought);
    return at < 0 ? undefined : new Uint8Array(container.copyOf("values", start + at, start + at + 1))[0];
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
