import { expect, test } from "vitest";
import { hunksOf } from "../../../cli/lint/patch/hunks.ts";

const STYLE = { isUnwanted: (line: string) => line.includes("!"), shown: (line: string) => line };

test("a replacement may join lines, and later hunks are numbered after it", () => {
  const text = "a the\nthe b\n1\n2!\n3\n4!\nc";
  const replacements = [
    { offset: 5, length: 4, text: "" },
    { offset: text.length, length: 0, text: "d" },
  ];
  expect(hunksOf(text, replacements, STYLE).split("\n")).toEqual([
    ...["@@ -1,3 +1,2 @@", "-a the", "-the b", "+a the b", " 1"],
    ...["@@ -7,1 +6,1 @@", "-c", "\\ No newline at end of file", "+cd", "\\ No newline at end of file", ""],
  ]);
});
