import { expect, test } from "vitest";
import { brokenPromises, formatLock } from "../../generator/lock.ts";
import { modelWith } from "../support/specs.ts";

const RELEASED = `enums: { shade: { doc: S., values: { pale: P., dark: D. } } }
keys: { size: { type: int, help: Size } }
functions:
  mix: { doc: Mixes., parameters: { parts: int }, returns: shade }
  rest: { doc: Rests. }
`;

function brokenBy(from: string, to: string) {
  return brokenPromises(modelWith(RELEASED.replace(from, to)), formatLock(modelWith(RELEASED)), "lock");
}

test.each([
  ["a function", "functions:", "functions:\n  stir: { doc: Stirs. }"],
  ["a last value of an enum", "dark: D.", "dark: D., black: B."],
  ["other documentation", "Mixes.", "Blends."],
])("%s may be added", (_what, from, to) => {
  expect(brokenBy(from, to)).toEqual([]);
});

test.each([
  ["  rest: { doc: Rests. }", "", "function rest was removed."],
  ["doc: Rests.", "doc: Rests., only: [c, typescript]", "function rest in python was removed."],
  [
    "parts: int",
    "parts: double",
    'function mix was changed from "(parts: int) -> shade" to "(parts: double) -> shade".',
  ],
  ["dark: D.", "grey: G., dark: D.", 'value shade.dark was changed from "1" to "2".'],
  ["type: int", "type: bool", 'key size was changed from "int" to "bool".'],
])("changing %j to %j names the member", (from, to, message) => {
  expect(brokenBy(from, to).map((line) => line.replace(/^lock:\d+: The released /, ""))).toEqual([message]);
});
