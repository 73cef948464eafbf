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

export function integer(value: number, name: string): number {
  return Number.isInteger(value) ? value : refuse(name, "an integer", value);
}

export function count(value: number, name: string): number {
  if (integer(value, name) < 0) throw new RangeError(`"${name}" must not be negative, and is ${value}.`);
  return value;
}

export function bytes(value: Uint8Array, name: string): Uint8Array {
  return ArrayBuffer.isView(value) ? value : refuse(name, "a Uint8Array", value);
}

export function record<T extends object>(value: T, name: string): T {
  return typeof value === "object" && value !== null ? value : refuse(name, "an object", value);
}

export function list<T>(value: readonly T[], name: string, check: (item: T, name: string) => T): T[] {
  if (!Array.isArray(value)) refuse(name, "an array", value);
  return value.map((item: T, index) => check(item, `${name}[${index}]`));
}

export function choice<T extends string>(value: T, name: string, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new TypeError(`"${name}" must be one of ${choices.join(", ")}, not ${String(value)}.`);
}

export function callback<T>(value: T, name: string): T {
  return typeof value === "function" ? value : refuse(name, "a function", value);
}

/** Known by its shape, since a signal may come from another realm. */
export function signal(value: AbortSignal | undefined, name: string): AbortSignal | undefined {
  const fits = value === undefined || typeof value?.addEventListener === "function";
  return fits ? value : refuse(name, "an AbortSignal", value);
}
