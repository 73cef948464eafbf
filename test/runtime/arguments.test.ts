import { expect, test } from "vitest";
import * as check from "../../runtime/arguments.ts";

test.each([
  ["integer", -(2 ** 31), 2 ** 31 - 1, 1],
  ["count", 0, 2 ** 32 - 1, 1],
  ["int64", -(2n ** 63n), 2n ** 63n - 1n, 1n],
  ["uint64", 0n, 2n ** 64n - 1n, 1n],
] as const)("%s takes its whole range, and nothing beyond it", (name, least, most, one) => {
  const accept = (value: unknown) => check[name](value as never, "n");
  expect([accept(least), accept(most)]).toEqual([least, most]);
  expect(() => accept((least as number) - (one as number))).toThrow(RangeError);
  expect(() => accept((most as number) + (one as number))).toThrow(`"n" must be from ${least} to ${most}`);
  for (const wrong of [0.5, "1", undefined, typeof one === "bigint" ? 1 : 1n])
    expect(() => accept(wrong)).toThrow(TypeError);
});

test("a Map is not taken for an empty map", () => {
  expect(() => check.map(new Map([["a", 1]]) as never, "counts", check.integer)).toThrow("not a Map");
});
