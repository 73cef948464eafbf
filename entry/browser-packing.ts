/**
 * A compiled dictionary as a string in a module, deflated and in base 64: the one kind of asset that every bundler takes
 * with no configuration, and that can be opened without waiting.
 */
import { inflateSync } from "fflate";
import type { BundledDictionary, Extras } from "../engine/platform.ts";

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function unpack(packed: string): Uint8Array {
  return inflateSync(fromBase64(packed));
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
