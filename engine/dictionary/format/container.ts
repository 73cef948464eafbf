/**
 * The file of a compiled dictionary or a language model: named arrays in one buffer, which are used where they lie.
 *
 *     0   "SPELLWRT", or "SPELLNGM"
 *     8   u32  format version
 *     12  u32  size of the file
 *     16  u32  hash of all that follows byte 24
 *     20  u32  size of the table of contents
 *     24  the table of contents, JSON: { name: [offset after the table, size in bytes] }
 *         the sections, each at a multiple of 4
 *
 * Numbers are little-endian. A reader passes over sections that it does not know, so adding one needs no
 * new version. In format 2, which the built-in dictionaries have, an entry of the table may end with the
 * section's coding. `coding.ts` describes that.
 */
import { errors } from "../../../generated/typescript/errors.ts";
import { UTF8 } from "../../../runtime/text/encoding.ts";
import type { OpenFile } from "../../platform.ts";
import { codesOf, type Coding, decoded } from "./coding.ts";
import { aligned, hashBytes } from "./hash.ts";

export const FORMAT_VERSION = 1;
const CODED_VERSION = 2;

export interface FileKind {
  readonly name: string;
  readonly magic: string;
  readonly version: number;
}

const DICTIONARY: FileKind = { name: "compiled dictionary", magic: "SPELLWRT", version: FORMAT_VERSION };
const MAGIC_SIZE = 8;
const HEADER_SIZE = 24;
const SCRATCH_SIZE = 1 << 20;

export type Section = Uint8Array | Uint16Array | Uint32Array;
export type Sections = Readonly<Record<string, Section>>;

export interface ContainerFile {
  readonly path: string;
  readonly bytes: Uint8Array | OpenFile;
}

type Contents = Partial<Record<string, readonly [offset: number, size: number, coding?: Coding]>>;

/** For bytes that are copied at once. Memory costs time when it is first touched, and not before. */
let scratch: ArrayBuffer | undefined;

function roomFor(size: number): Uint8Array {
  return size > SCRATCH_SIZE
    ? new Uint8Array(size)
    : new Uint8Array((scratch ??= new ArrayBuffer(SCRATCH_SIZE)), 0, size);
}

function padded(size: number): number {
  return (size + 3) & ~3;
}

export function jsonSection(value: unknown): Uint8Array {
  return UTF8.encode(JSON.stringify(value));
}

export function isContainer(bytes: Uint8Array, kind = DICTIONARY): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC_SIZE)) === kind.magic;
}

/** `codings` are those of the sections that are coded. */
export function writeContainer(
  sections: Sections,
  kind = DICTIONARY,
  codings?: ReadonlyMap<string, Coding>,
): Uint8Array {
  const contents: Contents = {};
  let size = 0;
  for (const [name, section] of Object.entries(sections)) {
    const coding = codings?.get(name);
    contents[name] = coding ? [size, section.byteLength, coding] : [size, section.byteLength];
    size += padded(section.byteLength);
  }
  const table = jsonSection(contents);
  let at = HEADER_SIZE + padded(table.length);
  const bytes = new Uint8Array(at + size);
  bytes.set(UTF8.encode(kind.magic));
  bytes.set(table, HEADER_SIZE);
  for (const section of Object.values(sections)) {
    bytes.set(new Uint8Array(section.buffer, section.byteOffset, section.byteLength), at);
    at += padded(section.byteLength);
  }
  const version = codings ? CODED_VERSION : kind.version;
  const header = [version, bytes.length, hashBytes(bytes.subarray(HEADER_SIZE))[0], table.length];
  new Uint32Array(bytes.buffer, MAGIC_SIZE).set(header);
  return bytes;
}

export class Container {
  private readonly file: Uint8Array | OpenFile;
  private readonly start: number;
  private readonly contents: Contents;
  private readonly read = new Map<string, Uint8Array>();

  /** Only bytes that were just compiled, or that ship with the package, are `trusted` to match their hash. */
  constructor({ path, bytes }: ContainerFile, trusted = false, kind = DICTIONARY) {
    const refuse = (cause: string): never => {
      throw errors.badFileFormat({ file: path }).because(cause);
    };
    this.file = ArrayBuffer.isView(bytes) ? aligned(bytes) : bytes;
    const header = this.range(0, HEADER_SIZE);
    if (!isContainer(header, kind) || header.length < HEADER_SIZE) refuse(`It is not a ${kind.name}.`);
    const [version, size, hash, tableSize] = new Uint32Array(
      header.buffer,
      header.byteOffset + MAGIC_SIZE,
      4,
    );
    if (version !== kind.version && (version !== CODED_VERSION || kind !== DICTIONARY))
      refuse(`It has format ${version}, and this release reads format ${kind.version}.`);
    if (size !== bytes.length) refuse(`It has ${bytes.length} bytes, and should have ${size}.`);
    if (!trusted && hash !== hashBytes(this.range(HEADER_SIZE, size))[0]) refuse("It is damaged.");
    this.start = HEADER_SIZE + padded(tableSize);
    try {
      this.contents = JSON.parse(UTF8.decode(this.range(HEADER_SIZE, HEADER_SIZE + tableSize))) as Contents;
    } catch {
      this.contents = refuse("It is damaged.");
    }
  }

  get bytes(): Uint8Array {
    return this.range(0, this.file.length);
  }

  has(name: string): boolean {
    return name in this.contents;
  }

  /** In bytes, as it is stored. */
  sizeOf(name: string): number {
    return this.contents[name]?.[1] ?? 0;
  }

  /** Some bytes of a section as it is stored, the rest of which is not read. */
  copyOf(name: string, start: number, end: number): ArrayBuffer {
    const offset = this.start + (this.contents[name]?.[0] ?? 0);
    return new Uint8Array(this.range(offset + start, offset + end, true)).buffer;
  }

  sections(): Sections {
    return Object.fromEntries(Object.keys(this.contents).map((name) => [name, this.u8(name)]));
  }

  u8(name: string): Uint8Array {
    let section = this.read.get(name);
    if (!section) {
      const [offset, size, coding] = this.contents[name] ?? [0, 0];
      const stored = this.stored(name, offset, size, coding !== undefined);
      this.read.set(name, (section = coding ? decoded(stored, coding) : stored));
    }
    return section;
  }

  u16(name: string): Uint16Array {
    const { buffer, byteOffset, length } = this.u8(name);
    return new Uint16Array(buffer, byteOffset, length >> 1);
  }

  /** `compute` makes the section, once, if the file lacks it. */
  u32(name: string, compute?: () => Uint32Array): Uint32Array {
    if (compute && !this.has(name) && !this.read.has(name))
      this.read.set(name, new Uint8Array(compute().buffer));
    const { buffer, byteOffset, length } = this.u8(name);
    return new Uint32Array(buffer, byteOffset, length >> 2);
  }

  /** As `u32`, but numbers that are stored narrow stay so. It suits a section that no hot loop reads. */
  numbers(name: string): Section {
    const [offset, size, coding] = this.contents[name] ?? [0, 0];
    if (coding?.width !== 4 || coding.tableLength > 0) return this.u32(name);
    return codesOf(this.stored(name, offset, size), coding);
  }

  json(name: string): unknown {
    return JSON.parse(UTF8.decode(this.u8(name)));
  }

  private stored(name: string, offset: number, size: number, isLent = false): Uint8Array {
    const bytes = this.range(this.start + offset, this.start + offset + size, isLent);
    if (bytes.length !== size) throw new RangeError(`The section "${name}" is cut short.`);
    return bytes;
  }

  /** What `isLent` is good only until the next range is read. */
  private range(start: number, end: number, isLent = false): Uint8Array {
    const { file } = this;
    if (!ArrayBuffer.isView(file))
      return file.read(start, isLent ? roomFor(end - start) : new Uint8Array(end - start));
    // A view of one of Node's buffers would be another of them, and so another type to the code that reads it.
    const { buffer, byteOffset, length } = file.subarray(start, end);
    return new Uint8Array(buffer, byteOffset, length);
  }
}
