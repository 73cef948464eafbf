/** What a generated Python-style surface stands on: exceptions in place of results, and options as pairs. */
import type { LibraryError } from "./error.ts";
import type { Setting } from "./keys.ts";
import { attempt } from "./result.ts";

export type Pair = readonly [key: string, value: Setting];

/** One key and its value, pairs of them, or one list of such pairs. */
export type OptionPairs = Pair | readonly Pair[] | readonly [readonly Pair[]];

function isPair(value: unknown): value is Pair {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === "string";
}

export function optionsFromPairs(given: OptionPairs): Record<string, Setting> {
  const isList = given.length === 1 && Array.isArray(given[0]) && !isPair(given[0]);
  const pairs = (isPair(given) ? [given] : isList ? given[0] : given) as readonly unknown[];
  const options = new Map<string, Setting>();
  for (const pair of pairs) {
    if (!isPair(pair)) throw new TypeError("Expected a key and its value, or [key, value] pairs.");
    const [key, value] = pair;
    // A key such as "add-extra-dicts" may come several times.
    const repeats = /^(?:add|rem)-/.test(key) && typeof value === "string";
    options.set(key, repeats ? [...((options.get(key) ?? []) as string[]), value] : value);
  }
  return Object.fromEntries(options);
}

/** What `work` gives. A library error is thrown as the exception that `exceptionFor` makes of it. */
export function orRaise<T, E extends LibraryError>(work: () => T, exceptionFor: (error: E) => Error): T {
  const result = attempt<T, E>(work);
  if (!result.ok) throw exceptionFor(result.error);
  return result.value;
}
