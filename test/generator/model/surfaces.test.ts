import { expect, test } from "vitest";
import { loadModel } from "../../../generator/generate.ts";
import { modelWith, problemsOf } from "../../support/specs.ts";

test('"except" leaves a thing in every other language, and takes its users with it where it can', () => {
  const { functions } = modelWith(`structs: { dot: { fields: { x: int }, except: go } }
functions: { a: { except: [c, python] }, b: { returns: dot } }`);
  expect(functions.map(({ surfaces }) => [...surfaces].sort().join())).toEqual([
    "csharp,go,java,rust,typescript",
    "c,csharp,java,python,rust,typescript",
  ]);
});

test("a language is left out of the calls that need what it lacks", () => {
  const { functions } = modelWith(
    "functions: { a: { names: { pythonic: a } }, b: { async: true, names: { pythonic: b } } }",
  );
  expect(functions.map(({ surfaces }) => surfaces.has("pythonic"))).toEqual([true, false]);
});

test('a spec that declares a type "json" keeps it', () => {
  const { functions } = modelWith(
    "structs: { json: { fields: { text: string } } }\nfunctions: { f: { returns: json } }",
  );
  expect(functions[0].returns?.kind).toBe("struct");
});

test.each([
  ["clock", "C++"],
  ["round", "C++"],
  ["limits", "C"],
  ["typing", "Python"],
  ["image", "Go"],
  ["core", "Rust"],
])(
  "a new library is not called %s, which %s has taken, but a released one keeps its name",
  (name, language) => {
    const spec = [{ path: "a.yaml", text: `library: { name: ${name} }` }];
    expect(problemsOf(() => loadModel(spec)).join()).toContain(`a.yaml:1:18: In ${language},`);
    expect(loadModel(spec, `library: ${name}`).library.name).toBe(name);
  },
);

test.each([
  ["functions: { f: { except: jva } }", 'Unknown surface "jva"'],
  ["functions: { f: { parameters: { x: iterator of int } } }", "An iterator is the whole result"],
  ["functions: { f: { returns: list of iterator of int } }", "An iterator is the whole result"],
  ["interfaces: { i: { methods: { m: { returns: iterator of int } } } }", "A callback gives no iterator"],
  ["interfaces: { i: { methods: { m: { async: true } } } }", "A callback answers at once"],
  [
    "interfaces: { i: { methods: { m: {} } } }\nfunctions: { f: { parameters: { x: i }, async: true } }",
    "an async call takes none",
  ],
  ["classes: { a: { constructors: { open: { async: true } } } }", "A constructor is not async"],
  ["functions: { f: { async: true }, f async: {} }", "kit_f_async"],
  ["classes: { a: { properties: { x: int }, methods: { set x: {} } } }", 'Duplicate method "set x"'],
  ["classes: { a: { methods: { m: { role: display, returns: int } } } }", "returns a string"],
  ["variants: { v: { cases: {} } }", "A variant needs a case"],
  ["structs: { s: { fields: { x: { type: int, default: a } } } }", "is no default"],
  ["structs: { s: { fields: { x: { type: optional int, default: 1 } } } }", 'Remove "optional"'],
  [
    "structs: { s: { fields: { x: { type: int, default: 1 } }, tuple: true } }",
    "Only a plain struct has defaults",
  ],
  ["structs: { s: { fields: { x: { type: s, default: {} } } } }", "A cycle of structs"],
  [
    "structs: { s: { fields: { x: int } } }\nfunctions: { f: { parameters: { a: { type: s, default: {} } } } }",
    "is no default",
  ],
  ["enums: { e: { values: { a: {}, b: { text: a } } } }", 'Another value has the text "a"'],
  ["constants: { c: { type: bytes, value: 1 } }", "A constant is a bool"],
  ["constants: { c: { type: int, value: 1.5 } }", "is not of the type"],
  ["errors: { e: { parameters: { x: bytes } } }", "The type of an error's parameter"],
])("%s is refused", (text, why) => {
  expect(problemsOf(() => modelWith(text)).join("\n")).toContain(why);
});
