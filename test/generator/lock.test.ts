import { expect, test } from "vitest";
import { loadModel } from "../../generator/generate.ts";
import { brokenPromises, formatLock } from "../../generator/lock.ts";
import { LEAST_SPEC, modelWith } from "../support/specs.ts";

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
  ["doc: Rests.", "doc: Rests., only: [c, typescript, go, rust]", "function rest in python was removed."],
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

test("a method may gain a role", () => {
  const spec = (role: string) =>
    modelWith(`classes: { bag: { methods: { has: { parameters: { x: int }, returns: bool, ${role} } } } }`);
  expect(brokenPromises(spec("role: contains"), formatLock(spec("")), "lock")).toEqual([]);
  expect(brokenPromises(spec(""), formatLock(spec("role: contains")), "lock")).toHaveLength(1);
});

test("an interface that other languages implement may not grow", () => {
  const spec = (more: string) =>
    modelWith(
      `interfaces: { ear: { methods: { hear: H., ${more} } } }\nfunctions: { f: { parameters: { x: ear } } }`,
    );
  expect(brokenPromises(spec("listen: L."), formatLock(spec("")), "lock").join()).toContain(
    "interface ear was changed",
  );
});

test("a class that was released without a destructor is still only lent", () => {
  const text = (more: string) =>
    `${LEAST_SPEC}classes: { part: { ${more} }, box: { methods: { part: { returns: part } } } }`;
  const lock = formatLock(loadModel([{ path: "a.yaml", text: text("destructor: false") }]));
  const spec = [{ path: "a.yaml", text: text("") }];
  expect(brokenPromises(loadModel(spec, lock), lock, "lock")).toEqual([]);
  expect(loadModel(spec).classes[1].methods[0].owned).toBe(true);
});
