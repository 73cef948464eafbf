/**
 * A compiled dictionary as a string in a module: the one kind of asset that every bundler takes with no
 * configuration, and that can be opened without waiting.
 *
 * A dictionary is mostly arrays of rising numbers, which deflate badly as they lie. So, as in PNG, each
 * stretch is first rearranged in whichever way suits it: read as numbers of some width, perhaps each less
 * the one before, with all the low bytes together and then all the higher. English shrinks by two fifths
 * more than deflate alone makes it, and nothing here knows the dictionary's format.
 */
import { deflateSync, inflateSync } from "fflate";
import type { BundledDictionary, Extras } from "../engine/platform.ts";

const STRETCH = 1 << 15;

interface Arrangement {
  readonly width: number;
  readonly differences: boolean;
}

const ARRANGEMENTS: readonly Arrangement[] = [
  { width: 1, differences: false },
  { width: 2, differences: false },
  { width: 4, differences: false },
  { width: 4, differences: true },
];

function arrange(bytes: Uint8Array, { width, differences }: Arrangement): Uint8Array {
  const count = bytes.length / width;
  const planes = new Uint8Array(bytes.length);
  for (let index = 0, previous = 0; index < count; index++) {
    let value = 0;
    for (let byte = 0; byte < width; byte++) value |= bytes[index * width + byte] << (8 * byte);
    for (let byte = 0; byte < width; byte++) planes[byte * count + index] = (value - previous) >>> (8 * byte);
    if (differences) previous = value;
  }
  return planes;
}

function restore(planes: Uint8Array, { width, differences }: Arrangement, bytes: Uint8Array): void {
  const count = planes.length / width;
  for (let index = 0, previous = 0; index < count; index++) {
    let value = previous;
    for (let byte = 0; byte < width; byte++)
      value = (value + (planes[byte * count + index] << (8 * byte))) | 0;
    for (let byte = 0; byte < width; byte++) bytes[index * width + byte] = value >>> (8 * byte);
    if (differences) previous = value;
  }
}

/** Base 64, of the deflated stretches, each after the number of its arrangement. */
export function pack(bytes: Uint8Array): string {
  const stretches = Math.ceil(bytes.length / STRETCH);
  const arranged = new Uint8Array(stretches + bytes.length);
  for (let index = 0; index < stretches; index++) {
    const stretch = bytes.subarray(index * STRETCH, (index + 1) * STRETCH);
    const sizes = ARRANGEMENTS.map((each) =>
      stretch.length % each.width === 0 ? deflateSync(arrange(stretch, each), { level: 1 }).length : Infinity,
    );
    const best = (arranged[index * (STRETCH + 1)] = sizes.indexOf(Math.min(...sizes)));
    arranged.set(arrange(stretch, ARRANGEMENTS[best]), index * (STRETCH + 1) + 1);
  }
  return btoa(Array.from(deflateSync(arranged, { level: 7 }), (byte) => String.fromCharCode(byte)).join(""));
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function unpack(packed: string): Uint8Array {
  const arranged = inflateSync(fromBase64(packed));
  const stretches = Math.ceil(arranged.length / (STRETCH + 1));
  const bytes = new Uint8Array(arranged.length - stretches);
  for (let index = 0; index < stretches; index++) {
    const stretch = arranged.subarray(index * (STRETCH + 1), (index + 1) * (STRETCH + 1));
    restore(stretch.subarray(1), ARRANGEMENTS[stretch[0]], bytes.subarray(index * STRETCH));
  }
  return bytes;
}

/** What the build writes for each built-in dictionary. */
export interface PackedModule {
  readonly VERSION: string;
  readonly PACKED: string;
}

export function unpacking({ VERSION, PACKED }: PackedModule): BundledDictionary {
  return { version: VERSION, read: () => unpack(PACKED) };
}

export type PackedExtras = Partial<Record<keyof Extras, string>>;

/** It follows `packed`, which a later import may add to. The language model is hashes, which do not deflate. */
export function unpackingExtras(packed: PackedExtras): Extras {
  return {
    ngrams: () => (packed.ngrams === undefined ? undefined : fromBase64(packed.ngrams)),
    technical: () => (packed.technical === undefined ? undefined : unpack(packed.technical)),
  };
}
