import type { LibraryError } from "../error.ts";
import type { Encoding } from "../text/encoding.ts";
import type { Measure, Positions } from "../text/positions.ts";
import type { Implementation } from "../wrapper.ts";

/** What the flat layer and the host know of a class. Generated code has one for each. */
export interface ClassInfo<T> {
  readonly name: string;
  /** For an abstract class: the names of those that stand in for it. */
  readonly standIns?: readonly string[];
  /** The name of the encoding of an object's text, and the text that its offsets count in. */
  encoding?(target: T): string;
  text?(target: T): string;
}

/** Makes the spec's error for a call that breaks the rules. */
export type Misuse = (detail: string) => LibraryError;

/** An object that a foreign caller holds by number. */
export class Entry<T = unknown> {
  /** Remembered, since working either out again would cost more than a cheap call does. */
  encoding: { readonly name: string; readonly fallback?: string; readonly codec: Encoding } | undefined;
  positions: Positions | undefined;
  /** The units in which the flat layer's caller last gave it a text. */
  measure: Measure | undefined;

  constructor(
    readonly info: ClassInfo<T>,
    readonly target: T,
    /** Whether it is another object's to dispose of. */
    readonly borrowed = false,
  ) {}

  is<Wanted>(wanted: ClassInfo<Wanted>): boolean {
    return this.info.name === wanted.name || (wanted.standIns?.includes(this.info.name) ?? false);
  }

  dispose(): void {
    if (!this.borrowed) (this.target as Implementation | undefined)?.dispose?.();
  }
}
