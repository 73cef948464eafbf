import { expect, test } from "vitest";
import { countCodePoints } from "../../../runtime/text/code-units.ts";
import { UTF8 } from "../../../runtime/text/encoding.ts";
import { NO_TEXT, Positions, sizeAfter } from "../../../runtime/text/positions.ts";

test("an offset is found backwards as it is forwards", () => {
  const offsets = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const positions = new Positions("aé😀b", UTF8.measure);
  const fresh = offsets.map((offset) => new Positions(positions.text, UTF8.measure).indexAt(offset));
  expect(fresh).toEqual([0, 1, 2, 2, 4, 4, 4, 4, 5, 6, 7]);
  expect(offsets.toReversed().map((offset) => positions.indexAt(offset))).toEqual(fresh.toReversed());
});

test("the end of a longer text counts from that text's start", () => {
  const start = sizeAfter(sizeAfter(NO_TEXT, "ab"), "é😀");
  expect(
    [UTF8.measure, countCodePoints].map((measure) => new Positions("éx", measure, start).offsetOf(6)),
  ).toEqual([10, 5]);
});
