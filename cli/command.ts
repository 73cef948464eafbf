import type { OwnOptions } from "./command-line.ts";
import type { Invocation } from "./invocation.ts";

/** It returns its exit status, or nothing for 0. */
export type Run = (invocation: Invocation) => number | void | Promise<number | void>;

export interface LateOption {
  readonly name: string;
  /** The word for its value. An option without one takes none. */
  readonly value?: string;
  readonly help: string;
}

export interface Command {
  /** The words that choose it. A command may have several names. */
  readonly names: readonly string[];
  readonly usage: string;
  readonly summary: string;
  /** Shown in the brief usage too. */
  readonly common?: boolean;
  readonly options?: OwnOptions;
  /** In the place of `options`, those that only its code knows. They are loaded for a line that names the command. */
  readonly lateOptions?: () => Promise<readonly LateOption[]>;
  /** The exit status for an error, where that is not 1. */
  readonly errorStatus?: number;
  /** It calls `configure` itself, or needs no configuration. */
  readonly configuresItself?: boolean;
  /** It checks text, but by none of the keys of the section `lint`. */
  readonly checksWithoutLint?: boolean;
  readonly load: () => Promise<Run>;
}
