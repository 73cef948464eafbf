/** Checks of arguments, for callers that no compiler has checked. A wrong type is a bug, so it throws. */

function refuse(name: string, expected: string, value: unknown): never {
  throw new TypeError(`"${name}" must be ${expected}, not ${value === null ? "null" : typeof value}.`);
}

export function string(value: string, name: string): string {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

export function boolean(value: boolean, name: string): boolean {
  return typeof value === "boolean" ? value : refuse(name, "a boolean", value);
}

export function number(value: number, name: string): number {
  return typeof value === "number" ? value : refuse(name, "a number", value);
}

/** It is out of line so that the checks stay small enough to be inlined. */
function outOfRange(
  value: number | bigint,
  name: string,
  least: number | bigint,
  most: number | bigint,
): never {
  if (typeof value !== typeof least || (typeof value === "number" && !Number.isInteger(value)))
    refuse(name, typeof least === "bigint" ? "a bigint" : "an integer", value);
  const demand = value < 0 && !least ? "not be negative" : `be from ${least} to ${most}`;
  throw new RangeError(`"${name}" must ${demand}, and is ${value}.`);
}

export function integer(value: number, name: string): number {
  return typeof value === "number" && (value | 0) === value
    ? value
    : outOfRange(value, name, -(2 ** 31), 2 ** 31 - 1);
}

export function count(value: number, name: string): number {
  return typeof value === "number" && value >>> 0 === value ? value : outOfRange(value, name, 0, 2 ** 32 - 1);
}

export function int64(value: bigint, name: string): bigint {
  const fits = typeof value === "bigint" && BigInt.asIntN(64, value) === value;
  return fits ? value : outOfRange(value, name, -(2n ** 63n), 2n ** 63n - 1n);
}

export function uint64(value: bigint, name: string): bigint {
  const fits = typeof value === "bigint" && BigInt.asUintN(64, value) === value;
  return fits ? value : outOfRange(value, name, 0n, 2n ** 64n - 1n);
}

export function bytes(value: Uint8Array, name: string): Uint8Array {
  return ArrayBuffer.isView(value) ? value : refuse(name, "a Uint8Array", value);
}

export function record<T extends object>(value: T, name: string): T {
  return typeof value === "object" && value !== null ? value : refuse(name, "an object", value);
}

export function list<T, U>(value: readonly T[], name: string, check: (item: T, name: string) => U): U[] {
  if (!Array.isArray(value)) refuse(name, "an array", value);
  return value.map((item: T, index) => check(item, `${name}[${index}]`));
}

export function map<T, U>(
  value: Readonly<Record<string, T>>,
  name: string,
  check: (item: T, name: string) => U,
): Record<string, U> {
  // Its entries are not its properties, so it would be taken for an empty map.
  if (value instanceof Map) throw new TypeError(`"${name}" must be a plain object, not a Map.`);
  return Object.fromEntries(
    Object.entries(record(value, name)).map(([key, item]) => [key, check(item, `${name}.${key}`)]),
  );
}

export function choice<T extends string>(value: T, name: string, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new TypeError(`"${name}" must be one of ${choices.join(", ")}, not ${String(value)}.`);
}

export function callback<T>(value: T, name: string): T {
  return typeof value === "function" ? value : refuse(name, "a function", value);
}

/** What is used of an `AbortSignal`, so that the types need neither Node's nor a browser's. */
export interface Signal {
  readonly aborted: boolean;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** `AbortSignal` itself, where the program has types for it. */
export type WholeSignal = typeof globalThis extends { AbortSignal: { prototype: infer Whole } }
  ? Whole
  : Signal;

/** Known by its shape, since a signal may come from another realm. */
export function signal(value: Signal | undefined, name: string): Signal | undefined {
  const fits = value === undefined || typeof value?.addEventListener === "function";
  return fits ? value : refuse(name, "an AbortSignal", value);
}

export function unlessAbsent<T, U>(value: T | undefined, convert: (value: T) => U): U | undefined {
  return value === undefined ? undefined : convert(value);
}

export function json<T>(value: T, name: string): T {
  return ["undefined", "function", "symbol", "bigint"].includes(typeof value)
    ? refuse(name, "a JSON value", value)
    : value;
}

/** A member that is named like one of `Object.prototype`'s, which must not stand in for one that was left out. */
export function own<T extends object, Name extends keyof T & string>(value: T, name: Name): T[Name] {
  const isInherited = name === "constructor" ? !Object.hasOwn(value, name) : value[name] === ({} as T)[name];
  return (isInherited ? undefined : value[name]) as T[Name];
}

const implementations = new WeakMap<object, Map<string, object>>();

/** An object of an interface whose one method is `method`. The same function always gives the same object. */
export function implementation<T extends object, Method extends keyof T & string>(
  value: T | T[NoInfer<Method>],
  name: string,
  method: Method,
): T {
  if (typeof value !== "function") return record(value as T, name);
  const made = implementations.get(value) ?? new Map<string, object>();
  implementations.set(value, made);
  if (!made.has(method)) made.set(method, { [method]: value });
  return made.get(method) as T;
}

export function given<T>(value: T | undefined, name: string): T {
  return value === undefined ? refuse(name, "given for this kind", value) : value;
}

/** For the end of a switch over a variant, which only a value that no compiler has checked can reach. */
export function knownCase(value: never): never {
  throw new TypeError(`A variant has no kind "${String((value as { kind?: unknown }).kind)}".`);
}
