import { expect, test } from "vitest";
import { folded } from "../../../../generator/targets/c/folding.ts";

test("a long line of C breaks outside its strings, and a macro stays one line to the compiler", () => {
  const text = `"${"a, ".repeat(30)}"`;
  expect(folded(`  call(${text}, inner(first, second));`)).toBe(
    `  call(${text},\n      inner(first, second));`,
  );
  expect(folded(`#define m() \\\n  call(${text}, inner(first, second))`)).toContain(", \\\n      inner(");
});

test("a line with nowhere to break but its indent stays as it is", () => {
  const line = `      ? ${"a".repeat(120)}`;
  expect(folded(line)).toBe(line);
});
