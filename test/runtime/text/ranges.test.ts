import { expect, test } from "vitest";
import { withoutOverlaps } from "../../../runtime/text/ranges.ts";

test("a range that begins within a kept one is left out, and stands in no other's way", () => {
  const [first, within, touching] = [
    { offset: 0, length: 4 },
    { offset: 3, length: 9 },
    { offset: 4, length: 1 },
  ];
  expect(withoutOverlaps([first, within, touching])).toEqual([first, touching]);
});
