/**
 * A result that cannot be dropped in silence, after Aspell's PosibErr.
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

/**
 * Runs `work`, and returns as a failure any library error that it throws, so that inside it `unwrap()`
 * propagates. Any other exception is a bug, and passes through.
 */
export function attempt<T, E extends LibraryError = LibraryError>(work: () => T): Result<T, E> {
  try {
    return ok(work());
  } catch (thrown) {
    if (thrown instanceof LibraryError) return new Failure(thrown as E);
    throw thrown;
  }
}
