import type { LibraryError } from "../error.ts";
import type { Encoding } from "../text/encoding.ts";
import type { Measure, Positions, TextSize } from "../text/positions.ts";
import type { Implementation } from "../wrapper.ts";

/** What the flat layer and the host know of a class. Generated code has one for each. */
export interface ClassInfo<T> {
  readonly name: string;
  /** For an abstract class: the names of those that stand in for it. */
  readonly standIns?: readonly string[];
  /** Its objects may be the caller's own, and are never disposed of. */
  readonly isInterface?: boolean;
  /** Its methods in the roles of these names. */
  encoding?(target: T): string;
  fallbackEncoding?(target: T): string | undefined;
  text?(target: T): string;
  textStart?(target: T): TextSize;
}

/** Makes the spec's error for a call that breaks the rules. */
export type Misuse = (detail: string) => LibraryError;

/** The engine may return one object many times. It is disposed of when the last of its entries goes. */
const owners = new WeakMap<Implementation, number>();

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
  ) {
    const { disposable } = this;
    if (disposable) owners.set(disposable, (owners.get(disposable) ?? 0) + 1);
  }

  private get disposable(): Implementation | undefined {
    const target = this.target as Implementation | undefined;
    return !this.borrowed && !this.info.isInterface && target?.dispose ? target : undefined;
  }

  is<Wanted>(wanted: ClassInfo<Wanted>): boolean {
    return this.info.name === wanted.name || (wanted.standIns?.includes(this.info.name) ?? false);
  }

  dispose(): void {
    const { disposable } = this;
    if (!disposable) return;
    const left = (owners.get(disposable) ?? 1) - 1;
    owners.set(disposable, left);
    if (left === 0) disposable.dispose?.();
  }
}
