/** Keeps track of the errors that nobody has looked at yet, and reports those that nobody ever will. */
import type { LibraryError } from "./error.ts";

export type UnhandledErrorReporter = (error: LibraryError) => void;

/** One error's place among the unhandled. It is not the error itself, which several results may share. */
export interface Obligation {
  readonly error: LibraryError;
}

const pending = new Set<Obligation>();
const collected = new FinalizationRegistry<Obligation>(report);

let reporter: UnhandledErrorReporter = (error) => {
  const origin = error.stack?.split("\n").filter((line) => /^\s+at |^\S*@.*:\d+$/.test(line)) ?? [];
  console.error([`Unhandled error result (${error.code}): ${error.message}`, ...origin].join("\n"));
};

function report(obligation: Obligation): void {
  if (pending.delete(obligation)) reporter(obligation.error);
}

/** Reports `error` when `holder` is collected, unless the obligation is discharged first. */
export function oblige(holder: object, error: LibraryError): Obligation {
  const obligation = { error };
  pending.add(obligation);
  collected.register(holder, obligation, obligation);
  return obligation;
}

export function discharge(obligation: Obligation): void {
  if (pending.delete(obligation)) collected.unregister(obligation);
}

/** Reports every error that is still unhandled. Under Node this runs by itself at exit. */
export function reportUnhandledErrors(): void {
  for (const obligation of pending) report(obligation);
}

/** Chooses what is done with an unhandled error, and returns the reporter that was in force. */
export function onUnhandledError(next: UnhandledErrorReporter): UnhandledErrorReporter {
  const previous = reporter;
  reporter = next;
  return previous;
}
