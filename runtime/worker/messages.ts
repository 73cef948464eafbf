/** What the Promise form of an API and its worker say to each other. */
import { type FileContext, LibraryError } from "../error.ts";

/** One end of a channel: a worker, or what a worker has of its parent. */
export interface Port {
  postMessage(message: unknown, transfer?: readonly never[]): void;
  on(event: string, listener: (detail: unknown) => void): unknown;
}

/** An object of the worker's. No name of a spec's has a space in it, so this is no struct. */
export interface Reference {
  readonly "the object": number;
  readonly className: string;
}

export function isReference(value: unknown): value is Reference {
  return (
    typeof (value as Partial<Reference>)["the object"] === "number" &&
    typeof (value as Reference).className === "string"
  );
}

export interface ErrorFields {
  readonly code: string;
  readonly message: string;
  readonly parameters: Readonly<Record<string, string>>;
  readonly file?: FileContext;
}

/** What the generator makes of a spec for both sides. */
export interface Shared {
  /** The names of the methods and the fields of all its interfaces. */
  readonly members: readonly string[];
  error(fields: ErrorFields): LibraryError;
  unavailable(detail: string): LibraryError;
}

/** One end of the second channel, which callbacks.ts uses. */
export interface Line {
  readonly port: object;
  readonly bells: Int32Array;
}

export type Outcome =
  | { readonly value: unknown }
  | { readonly failure: ErrorFields }
  | { readonly thrown: unknown }
  /** A callback's exception, which stays in its own thread. */
  | { readonly lentThrown: unknown };

export function outcomeOf(thrown: unknown): Outcome {
  if (!(thrown instanceof LibraryError)) return { thrown };
  const { code, message, parameters, file } = thrown as LibraryError;
  return { failure: { code, message, parameters, file } };
}

/** A method of an object, or else a constructor of a class, or else a function. */
export interface Target {
  readonly object?: number;
  readonly className?: string;
  readonly name: string;
}

export type ToWorker =
  /** It comes first. */
  | { readonly kind: "line"; readonly line: Line }
  | (Target & {
      readonly kind: "call";
      readonly id: number;
      readonly args: readonly unknown[];
      /** Whether its arguments or its result may have objects in them, and must be gone through. */
      readonly hasObjects: boolean;
      /** For a task: whether it is cancelled from the start, and the place of its options among the arguments. */
      readonly task?: { readonly isAborted: boolean; readonly place: number };
      /** Its result is an iterator, which stays in the worker as an object. */
      readonly iterates?: boolean;
      readonly access?: "get" | "set";
    })
  | { readonly kind: "listen"; readonly id: number; readonly object: number; readonly event: string }
  /** Cancels a task, or stops a listener. */
  | { readonly kind: "stop"; readonly id: number }
  | { readonly kind: "heard"; readonly id: number; readonly failed: boolean }
  | { readonly kind: "forget"; readonly object: number; readonly dispose: boolean };

export type FromWorker =
  | { readonly kind: "outcome"; readonly id: number; readonly outcome: Outcome }
  | { readonly kind: "event"; readonly id: number; readonly listener: number; readonly event: unknown };

/** A copy of `value` in which `replace` has had its turn at each object. It gives nothing for plain data. */
export function replacing(value: unknown, replace: (object: object) => unknown): unknown {
  if (Object(value) !== value || ArrayBuffer.isView(value)) return value;
  const replaced = replace(value as object);
  if (replaced !== undefined) return replaced;
  if (Array.isArray(value)) return value.map((item) => replacing(item, replace));
  return Object.fromEntries(
    Object.entries(value as object).map(([key, item]) => [key, replacing(item, replace)]),
  );
}
