import { describe, expect, test } from "vitest";
import { loadModel } from "../../generator/generate.ts";
import { modelWith, problemsOf } from "../support/specs.ts";

const problemsWith = (text: string) => problemsOf(() => modelWith(text));
const func = (body: string, name = "f") => `functions: { ${name}: { doc: F., ${body} } }`;
const method = (body: string) =>
  `classes: { box: { doc: B., destructor: true, methods: { m: { doc: M., ${body} } } } }`;
const struct = (name: string, fields: string, more = "") =>
  `${name}: { doc: S., fields: { ${fields} }, ${more} }`;

test("every error is reported at once, in order, with its place and the nearest name", () => {
  const text = `functions:
  first:
    doc: One.
    returns: strng
    efect: pure
  first: { doc: Again. }
  second: { doc: Two., effect: raeds }
errors: { worse: { is a: brokn }, broken: {} }`;
  expect(problemsWith(text)).toEqual([
    'more.yaml:5:14: Unknown type "strng". Did you mean "string"?',
    'more.yaml:6:5: Unknown key "efect". Did you mean "effect"?',
    'more.yaml:7:3: Duplicate entry "first". The first is at more.yaml:3:3.',
    'more.yaml:8:32: Unknown effect "raeds". Did you mean "reads"?',
    'more.yaml:9:26: Unknown error "brokn". Did you mean "broken"?',
    'more.yaml:9:35: Duplicate error "broken". The first is at least.yaml:3:11.',
  ]);
});

test.each([
  ["", "a.yaml:1:1: The file is empty"],
  ["group: a", 'a.yaml:1:1: No file of the spec describes the "library"'],
  ["group: a\nenums: [", "a.yaml:2:9: "],
  ["group: &a a\nenums: *a", "a.yaml:2:8: A spec has no aliases"],
  ["- a", "a.yaml:1:1: Expected a mapping"],
])("the whole spec %j is refused", (text, message) => {
  expect(() => loadModel([{ path: "a.yaml", text }])).toThrow(message);
});

const BOX = "classes: { box: { destructor: false, methods: { name: { returns: string } } } }";
const VIEW =
  "a: { holds: string, destructor: true, methods: { next: { role: next, returns: optional string }, done: { role: at end, returns: bool } } }";

/** A spec, its error, and the change that the error advises. */
const FAULTS: Record<string, [text: string, message: string, from: string, to: string][]> = {
  "a cycle": [
    ["errors: { a: { is a: b }, b: { is a: a } }", "A cycle of errors: a → b → a. Remove one", "is a: a", ""],
    [
      `structs: { ${struct("a", "x: b")}, ${struct("b", "x: a")} }`,
      "a → b → a. Make one of its fields optional.",
      "x: a",
      "x: optional a",
    ],
    ["method sets: { a: { doc: A., uses: a } }", "A cycle of method sets: a → a.", "uses: a", ""],
    [
      "keys: { a: { type: string, help: A, default: <b> }, b: { type: string, help: B, default: <a> } }",
      "A cycle of defaults",
      "<a>",
      "x",
    ],
  ],
  "a name that a target cannot have": [
    [
      "functions: { a 1: { doc: A. }, a1: { doc: B. } }",
      'In TypeScript, "a1" becomes a1, and so does "a 1" at more.yaml:2:14. Rename one.',
      "a1",
      "a2",
    ],
    [
      `${method("")}\n${func("", "box m")}`,
      'In C, "box m" becomes kit_box_m, and so does "m"',
      "box m",
      "box n",
    ],
    ["errors: { library: {} }", "LibraryError, which is a reserved word. Rename it.", "library", "shelf"],
    [`structs: { ${struct("int", "x: int")} }`, "the name of a primitive type", "{ int", "{ whole"],
    [
      "interfaces: { a: { fields: { x: int }, methods: { x: X. } } }",
      'another member "x". Rename one.',
      "x: X",
      "y: Y",
    ],
  ],
  "a type in the wrong place": [
    [func("returns: boolean"), 'Did you mean "bool"?', "boolean", "bool"],
    [func("returns: list of float"), 'Did you mean "double"?', "float", "double"],
    [func("returns: char"), 'Use "string".', "char", "string"],
    [func("returns: error"), 'use "posib err: true".', "returns: error", "posib err: true"],
    [func("returns: options"), 'Use "map of setting".', "options", "map of setting"],
    [
      func("parameters: { a: options, b: int }"),
      "they come last",
      "a: options, b: int",
      "b: int, a: options",
    ],
    [
      `structs: { ${struct("a", "x: int", "only: python")} }\n${func("returns: a")}`,
      '"a" is not in typescript, c. Add that to its "only"',
      "only: python",
      "only: [python, typescript, c]",
    ],
    [
      `structs: { ${struct("a", "x: int", "only: python")} }\n${func("returns: a")}`,
      'with an "only" of its own',
      "returns: a",
      "returns: a, only: python",
    ],
    [
      `structs: { ${struct("a", "x: bytes", "by value: true")} }`,
      "Make it a plain struct.",
      "by value: true",
      "",
    ],
    [
      `structs: { ${struct("a", "x: { type: int, count: 2 }", "only: c")} }`,
      'Use "string" or "list of".',
      "{ type: int, count: 2 }",
      "list of int",
    ],
    [`${BOX}\n${func("returns: list of box")}`, 'Give its class "destructor: true".', "false", "true"],
    [`${BOX}\n${func("returns: box")}`, 'give the class "destructor: true".', "false", "true"],
    [
      `classes: { ${VIEW} }\nstructs: { ${struct("b", "x: a")} }\n${func("parameters: { y: b }")}`,
      'Use a plain "list of"',
      "x: a",
      "x: list of string",
    ],
    ["enums: { a: { doc: A., values: {} } }", "An enum needs a value.", "{}", "[one]"],
    [
      method("returns: list of string, collected in: box"),
      'Or remove "collected in".',
      "collected in: box",
      "",
    ],
    [func("returns: offset"), 'use "unsigned int".', "offset", "unsigned int"],
    [
      func("returns: offset"),
      '"document: true"',
      "returns",
      "parameters: { x: { type: encoded string, document: true } }, returns",
    ],
  ],
  "a member that makes no sense": [
    [
      method("role: assign"),
      'A method in the role "assign" takes one object',
      "role",
      "parameters: { x: box }, role",
    ],
    [method("role: encoding, returns: int"), "returns a string", "int", "string"],
    [
      func("role: size, returns: unsigned int"),
      "Only a method can have a role. Remove the role.",
      "role: size,",
      "",
    ],
    [method("role: optional"), "for the methods of an interface", "role: optional", ""],
    [func("posib err: in c"), 'Use "posib err: true".', "in c", "true"],
    [func('parameters: { x: { type: int, default: "007" } }'), "is no default", '"007"', "7"],
    [func("parameters: { x: { type: int, default: 4000000000 } }"), "is no default", "int", "int64"],
    [
      func("parameters: { x: { type: uint64, default: 18446744073709551616 } }"),
      "is no default",
      "616",
      "615",
    ],
    [
      func("parameters: { x: { type: bytes, default: none } }"),
      'make it optional with the default "none"',
      "bytes",
      "optional bytes",
    ],
    [
      func("parameters: { x: { type: int, document: true } }"),
      "is an encoded string",
      "int",
      "encoded string",
    ],
    [
      "functions: { f: { doc: One, and two. } }",
      "put that text in quotes",
      "One, and two.",
      '"One, and two."',
    ],
    ['functions: { f: { doc: "a \\0 b" } }', "Expected text.", "\\0", ""],
    [
      "classes: { a: { doc: A., names: { pythonic: A } } }",
      "needs a constructor",
      "doc: A.",
      "constructors: { create: { names: { pythonic: A } } }",
    ],
  ],
};

describe.each(Object.entries(FAULTS))("%s", (_kind, cases) => {
  test.each(cases)("is a located error, whose advice works: %s", (text, message, from, to) => {
    const problems = problemsWith(text);
    expect(problems.join("\n")).toContain(message);
    for (const problem of problems) expect(problem).toMatch(/^more\.yaml:\d+:\d+: /);
    expect(problemsWith(text.replace(from, to))).toEqual([]);
  });
});

test("a spec needs only a name, and then has the runtime's errors", () => {
  const { errors, groups, library } = loadModel([{ path: "my_kit.yaml", text: "library: { name: kit }" }]);
  expect(errors.map(({ name }) => name)).toEqual([
    "engine unavailable",
    "invalid call",
    "engine bug",
    "callback failed",
    "deadline exceeded",
  ]);
  expect([groups[0].name, library.cPrefix]).toEqual(["my kit", "kit"]);
});
