import { expect, test } from "vitest";
import { Condition } from "../../../../engine/dictionary/format/condition.ts";

test.each([
  ["[^aeiou]y", "dy", "ay y"],
  [".a", "ba 𐐨a", "a ab"],
  ["[a-c]", "a - c", "b"],
  ["[𐐨b]𐐩", "𐐨𐐩 b𐐩", "𐐩𐐩 𐐩"],
  ["[.^]", ". ^", "a"],
])("%s is met by %s, and not by %s", (written, right, wrong) => {
  const condition = new Condition(written);
  const stems = `${right} ${wrong}`.split(" ");
  expect(stems.filter((stem) => condition.matchesStart(stem)).join(" ")).toBe(right);
  expect(stems.filter((stem) => condition.matchesEnd(stem)).join(" ")).toBe(right);
  for (const stem of right.split(" "))
    expect([condition.matchesStart(`${stem}zz`), condition.matchesEnd(`zz${stem}`)]).toEqual([true, true]);
});
