import fc from "fast-check";
import { expect, test } from "vitest";
import { DistanceFrom } from "../../../engine/suggest/distance.ts";

function byTable(a: string, b: string) {
  const table = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_each, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

test("gives the distance that the whole table does", () => {
  const words = fc.string({ unit: fc.constantFrom(..."abcáš"), maxLength: 32, size: "max" });
  const from = new DistanceFrom();
  const property = fc.property(words, words, (a, b) => {
    from.set(a);
    expect(from.to(b)).toBe(byTable(a, b));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
