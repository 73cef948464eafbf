import { expect, test } from "vitest";
import { loadModel } from "../../generator/generate.ts";
import { brokenPromises, formatLock, versionFault } from "../../generator/lock.ts";
import { readLock } from "../../generator/lock/file.ts";
import { planOf } from "../../generator/model/calls.ts";
import { LEAST_SPEC, modelWith } from "../support/specs.ts";

const RELEASED = `enums: { shade: { doc: S., values: { pale: P., dark: D. } } }
keys: { size: { type: int, help: Size } }
functions:
  mix: { doc: Mixes., parameters: { parts: int }, returns: shade }
  rest: { doc: Rests. }
`;

function released(text: string, lock = "") {
  return formatLock(modelWith(text, lock));
}

/** What the first format has of a lock. */
function asFirstFormat(lock: string) {
  return lock.replace(
    /^(?:format|unstated effect|seal of|keyword|use of|first constructor|\S+ name of).*\n/gm,
    "",
  );
}

function brokenBy(from: string, to: string, text = RELEASED, lock = released(text)) {
  expect(text).toContain(from);
  return brokenPromises(modelWith(text.replace(from, to), lock), lock, "lock");
}

const GROWING = `constants: { most: { type: int, value: 3 } }
enums: { shade: { values: { pale: { text: P } } } }
variants: { mark: { cases: { dot: null } } }
errors: { odd: { parameters: { count: int } } }
structs: { style: { fields: { bold: optional bool, size: { type: int, default: 1 } } } }
interfaces: { ear: { methods: { hear: {} } } }
classes:
  pen:
    constructors: { create: {} }
    properties: { ink: int }
    methods: { draw: { parameters: { style: style }, effect: reads }, twin: { returns: pen, effect: reads } }
functions: { listen: { parameters: { ear: ear }, only: typescript } }
`;

test.each([
  ["default: 1 }", "default: 1 }, font: optional string"],
  ["default: 1 }", "default: 1 }, marks: { type: list of mark, default: [] }"],
  ["style: style }", "style: style, times: { type: int, default: 1 } }"],
  ["create: {}", "create: { parameters: { shade: { type: shade, default: pale } } }, open: {}"],
  ["text: P }", "text: P }, dark: {}"],
])("%j may become %j", (from, to) => {
  expect(brokenBy(from, to, GROWING)).toEqual([]);
});

test.each([
  ["default: 1 }", "default: 1 }, font: string", "Make it optional, or give it a default"],
  ["default: 1 }", "default: 1 }, pen: optional pen", "would not free an object"],
  ["default: 1 }", "default: 2 }", "field style.size was changed"],
  ["style: style }", "style: style, times: int }", "method pen.draw was changed"],
  ["style: style }", "style: style, size: { type: int, default: 1 } }", "keyword pen.draw.size was removed"],
  ["style: style }, effect: reads", "style: style }, effect: mutates", "on a const object was removed"],
  ["style: style }", "style: style }, async: true", "method pen.draw was changed"],
  ["returns: pen,", "returns: pen, role: clone,", "method pen.twin was changed"],
  ["create: {}", "open: {}, create: {}", "first constructor of pen"],
  ["ink: int", "ink: { type: int, read only: true }", "method pen.set ink was removed"],
  ["dot: null", "dot: null, dash: int", "variant mark was changed"],
  ["text: P", "text: Q", "value shade.pale was changed"],
  ["value: 3", "value: 4", "constant most was changed"],
  ["count: int", "count: double", "type of odd.count was changed"],
  ["hear: {}", "hear: {}, ring: {}", "its implementations lack it"],
  ["structs: {", "structs: { new pen: { fields: { x: int } },", 'from "NewPen" to "NewPen_"'],
  ["functions: {", "functions: { retain: {},", 'from "kit_retain" to "kit_retain_"'],
])("%j may not become %j", (from, to, why) => {
  expect(brokenBy(from, to, GROWING).join("\n")).toContain(why);
});

test("a call keeps its name on the wire, and each addition its revision, from release to release", () => {
  const texts = [
    "",
    "a: { type: int, default: 1 }",
    "a: { type: int, default: 1 }, b: { type: bool, default: true }",
  ].map((later) => `functions: { f: { parameters: { x: int, ${later} } } }`);
  const [callable] = modelWith(
    texts[2],
    texts.reduce((lock, text) => released(text, lock), ""),
  ).functions;
  expect([planOf(callable).wireName, ...callable.parameters.map(({ since }) => since)]).toEqual([
    "f(int)",
    undefined,
    2,
    3,
  ]);
});

test("what a lock of the first format released stays unsealed, and so cannot grow where Go or Rust has it", () => {
  const text = (only: string) =>
    `enums: { shade: { values: [pale], ${only} } }\nstructs: { dot: { fields: { x: int }, ${only} } }`;
  const first = asFirstFormat(released(text("")));
  expect(readLock(first).format).toBe(1);
  for (const lock of [first, released(text(""), first)]) {
    expect(brokenBy("x: int", "x: int", text(""), lock)).toEqual([]);
    expect(brokenBy("x: int", "x: int, y: optional int", text(""), lock).join()).toContain(
      "program in rust may list",
    );
    expect(brokenBy("[pale]", "[pale, dark]", text(""), lock).join()).toContain("program in rust may list");
  }
  const elsewhere = text("except: [go, rust]");
  expect(
    brokenBy("x: int", "x: int, y: optional int", elsewhere, asFirstFormat(released(elsewhere))),
  ).toEqual([]);
});

test.each([
  ["format: 2\nmajor version: 0", 1, true, true],
  ["format: 2\nmajor version: 3", 3, true, false],
  ["format: 2\nmajor version: 3", 4, false, false],
  ["library: kit", 1, true, false],
  ["library: kit", 2, true, true],
  ["library: kit", 5, false, true],
])(
  "with the lock %j, version %i and --major %s, a release is allowed: %s",
  (lock, major, isMajor, isAllowed) => {
    expect(versionFault(readLock(lock), major, isMajor) === undefined).toBe(isAllowed);
  },
);

test.each([
  ["a function", "functions:", "functions:\n  stir: { doc: Stirs. }"],
  ["a last value of an enum", "dark: D.", "dark: D., black: B."],
  ["other documentation", "Mixes.", "Blends."],
])("%s may be added", (_what, from, to) => {
  expect(brokenBy(from, to)).toEqual([]);
});

test.each([
  ["  rest: { doc: Rests. }", "", "function rest was removed."],
  ["doc: Rests.", "doc: Rests., except: python", "function rest in python was removed."],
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

test("what only TypeScript had may cross, with types that are the same there", () => {
  const spec = `structs: { span: { only: typescript, fields: { start: unsigned int } } }
functions: { find: { only: typescript, parameters: { text: string }, returns: span } }`;
  const crossed = `structs: { span: { fields: { start: offset } } }
functions: { find: { parameters: { text: { type: encoded string, document: true } }, returns: span } }`;
  expect(brokenBy(spec, crossed, spec)).toEqual([]);
  expect(brokenBy(spec, crossed.replace("offset", "double"), spec)).toHaveLength(1);
  const everywhere = spec.replaceAll("only: typescript, ", "");
  expect(brokenBy(everywhere, crossed, everywhere)).toHaveLength(2);
});
