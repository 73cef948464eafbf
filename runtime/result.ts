/**
 * A result that cannot be dropped in silence.
 *
 * A failure is handled by checking `ok`, taking `error` or calling `ignore()`. One that is not is
 * reported when it is collected or at exit. A success is one small object and is never tracked.
 */
import { LibraryError } from "./error.ts";
import { discharge, oblige, type Obligation } from "./unhandled.ts";

export type Result<T, E extends LibraryError = LibraryError> = Success<T> | Failure<E>;

export class Success<T> {
  readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  get ok(): true {
    return true;
  }

  get error(): undefined {
    return undefined;
  }

  /** The value. On a failure, throws its error. */
  unwrap(): T {
    return this.value;
  }

  /** The value, or `fallback` on a failure. */
  unwrapOr<U>(_fallback: U): T | U {
    return this.value;
  }

  /** Transforms the value, and passes a failure on. */
  map<U>(transform: (value: T) => U): Success<U> {
    return new Success(transform(this.value));
  }

  /** Goes on to a step that can itself fail, and passes a failure on. */
  andThen<R extends Result<unknown>>(next: (value: T) => R): R {
    return next(this.value);
  }

  /** Says that a failure here would not matter. */
  ignore(): void {}
}

export class Failure<E extends LibraryError = LibraryError> {
  readonly #error: E;
  readonly #obligation: Obligation;

  constructor(error: E) {
    this.#error = error;
    this.#obligation = oblige(this, error);
  }

  get ok(): false {
    this.ignore();
    return false;
  }

  get error(): E {
    this.ignore();
    return this.#error;
  }

  /** A failure has no value: reading it throws the error. */
  get value(): never {
    throw this.error;
  }

  unwrap(): never {
    throw this.error;
  }

  unwrapOr<U>(fallback: U): U {
    this.ignore();
    return fallback;
  }

  map(_transform: (value: never) => unknown): this {
    return this;
  }

  andThen(_next: (value: never) => unknown): this {
    return this;
  }

  ignore(): void {
    discharge(this.#obligation);
  }

  /** Hands the error to the caller, who must handle it in turn: `if (!r.ok) return r.propagate();` */
  propagate(): Failure<E> {
    return new Failure(this.error);
  }
}

const DONE = new Success(undefined);

export function ok(): Success<void>;
export function ok<T>(value: T): Success<T>;
export function ok(value?: unknown): Success<unknown> {
  return value === undefined ? DONE : new Success(value);
}

export function fail<E extends LibraryError>(error: E): Failure<E> {
  return new Failure(error);
}

function failureOf<E extends LibraryError>(thrown: unknown): Failure<E> {
  if (thrown instanceof LibraryError) return new Failure(thrown as E);
  throw thrown;
}

/**
 * Runs `work`, and returns as a failure any library error that it throws, so that inside it `unwrap()`
 * propagates. Any other exception is a bug, and passes through. Asynchronous work gives a promise of its result.
 */
export function attempt<E extends LibraryError = LibraryError>(work: () => never): Result<never, E>;
export function attempt<T, E extends LibraryError = LibraryError>(
  work: () => Promise<T>,
): Promise<Result<T, E>>;
export function attempt<T, E extends LibraryError = LibraryError>(work: () => T): Result<T, E>;
export function attempt(work: () => unknown): Result<unknown> | Promise<Result<unknown>> {
  try {
    const value = work();
    return value instanceof Promise ? value.then(ok, failureOf) : ok(value);
  } catch (thrown) {
    return failureOf(thrown);
  }
}

/** An engine's method fails by throwing, or by returning a failure. This makes the second like the first. */
export function settle<T>(outcome: T | Result<T>): T {
  return outcome instanceof Success || outcome instanceof Failure ? (outcome.unwrap() as T) : outcome;
}
