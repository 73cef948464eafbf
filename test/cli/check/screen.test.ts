import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KEYMAPS } from "../../../cli/check/keymaps.ts";
import { frameOf, type View } from "../../../cli/check/screen.ts";
import { widthOf } from "../../../cli/terminal/cells.ts";

function viewOf(before: string, after: string): View {
  return {
    context: () => [before, "wrod", after],
    status: after,
    suggestions: ["word", before],
    keymap: KEYMAPS.aspell,
    prompt: () => ["? ", after],
  };
}

test("any text in any window stays within it, shows the word, and steers nothing", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."a 語😀\u0301\t\n\r\x1b\x9b\u202e"),
    maxLength: 300,
    size: "max",
  });
  const size = fc.record({ columns: fc.integer({ min: 4, max: 90 }), rows: fc.integer({ min: 2, max: 40 }) });
  const property = fc.property(text, text, size, (before, after, { columns, rows }) => {
    const { lines, cursor } = frameOf(viewOf(before, after), { columns, rows }, true);
    expect(lines).toHaveLength(rows);
    expect(lines.join("")).toContain("\x1b[7mwrod\x1b[m");
    expect(cursor).toBeLessThan(columns);
    for (const line of lines.map((each) => each.replaceAll("\x1b[7m", "").replaceAll("\x1b[m", ""))) {
      expect(line).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(widthOf(line)).toBeLessThanOrEqual(columns);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a wide character that does not fit goes whole to the next row", () => {
  const { lines } = frameOf(viewOf("ab語語語 ", ""), { columns: 7, rows: 24 }, true);
  expect(lines.slice(0, 2).map(stripVTControlCharacters)).toEqual(["ab語語", "語 wrod"]);
});

test("a plain terminal gets the word between stars", () => {
  expect(frameOf(viewOf("a ", " b"), { columns: 40, rows: 24 }, false).lines[0]).toBe("a *wrod* b");
});
