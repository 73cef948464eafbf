/** The value of a configuration key. */
export type Setting = string | number | boolean | readonly string[];

/** A configuration key, as the spec describes it. */
export interface KeyDefinition {
  readonly name: string;
  readonly type: "string" | "int" | "bool" | "list";
  /** As written in the spec: it may still refer to other keys. A list's has one item an entry. */
  readonly default: readonly string[];
  /** The default is meant as written, angle brackets and all. */
  readonly isLiteral?: boolean;
  readonly help: string;
  /** The heading that help lists it under. */
  readonly section: string;
  readonly choices?: readonly string[];
  /** The letter that sets it, and for a boolean the one that turns it off. */
  readonly short?: string;
  readonly shortOff?: string;
  /** Left out of help and dumps. */
  readonly hidden?: boolean;
  /** Shown in the brief usage too. */
  readonly common?: boolean;
  /** Why the key has no effect, if it is accepted only so that existing configurations load. */
  readonly inert?: string;
}
