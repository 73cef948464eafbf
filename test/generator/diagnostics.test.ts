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
  ["- a", "a.yaml:1:1: Expected a mapping"],
])("the whole spec %j is refused", (text, message) => {
  expect(() => loadModel([{ path: "a.yaml", text }])).toThrow(message);
});

describe.each(
  Object.entries({
    "a cycle": [
      ["errors: { a: { is a: b }, b: { is a: a } }", "A cycle of errors: a → b → a."],
      [
        `structs: { ${struct("a", "x: b")}, ${struct("b", "x: optional a")} }`,
        "A cycle of structs: a → b → a.",
      ],
      ["method sets: { a: { doc: A., uses: a } }", "A cycle of method sets: a → a."],
      [
        "keys: { a: { type: string, help: A, default: <b> }, b: { type: string, help: B, default: <a> } }",
        "A cycle of defaults",
      ],
    ],
    "a name that a target cannot have": [
      [
        "functions: { a 1: { doc: A. }, a1: { doc: B. } }",
        'In TypeScript, "a1" becomes a1, and so does "a 1" at more.yaml:2:14.',
      ],
      [`${method("")}\n${func("", "box m")}`, 'In C, "box m" becomes kit_box_m, and so does "m"'],
      [func("parameters: { lambda: int }"), 'In Python, "lambda" becomes lambda, which is a reserved word.'],
      [func("parameters: { typeof: int }"), "In TypeScript"],
      [func("parameters: { unix: int }"), "In C,"],
      [func("parameters: { put int: int }"), "In C,"],
      [func("", "namespace"), "In C++"],
      [func("", "attempt"), "In TypeScript"],
      [func("", "connect"), "In Python"],
      ["errors: { library: {} }", "LibraryError, which is a reserved word"],
      [`structs: { ${struct("int", "x: int")} }`, "the name of a primitive type"],
    ],
    "a type that a target cannot spell": [
      [func("returns: list of int"), 'A result cannot be of type "list of int" in c.'],
      [func("returns: optional int"), "in c."],
      [func("parameters: { x: map of int }"), "in c."],
      [func("returns: char"), "in typescript, python, c."],
      [func("returns: error"), "in typescript, python, c."],
      [func("returns: options, only: python"), "in python."],
      [func("returns: optional optional int, only: python"), "in python."],
      [func("parameters: { a: options, b: int }, only: python"), "they come last"],
      [method("returns: list of box, only: python"), "in python."],
      [
        `structs: { ${struct("a", "x: int")}, ${struct("b", "x: a")} }\n${func("parameters: { x: list of b }")}`,
        "in c.",
      ],
      [
        `structs: { ${struct("a", "x: int")}, ${struct("b", "x: a", "by value: true")} }`,
        "holds only numbers",
      ],
      [`structs: { ${struct("a", "x: { type: int, count: 2 }", "only: c")} }`, "Only a union"],
      ["enums: { a: { doc: A., values: {} } }", "An enum needs a value."],
      ["classes: { a: { doc: A., holds: string } }", "A list's view needs"],
      [method("returns: list of string, collected in: box"), "To collect a list"],
      [`${method("")}\ninterfaces: { a: { doc: A., fields: { x: box } } }`, "only plain data"],
    ],
    "a member that makes no sense": [
      [method("role: assign"), 'A method in the role "assign" takes one object'],
      [method("role: encoding, returns: int"), "returns a string"],
      [func("role: size, returns: unsigned int"), "Only a method can have a role."],
      [func("posib err: true"), "no object to keep its error in"],
      [method("posib err: true"), 'C needs one in the role "error"'],
      [func('parameters: { x: { type: int, default: "007" } }'), "is no default"],
      [func("parameters: { x: { type: int, default: 4000000000 } }"), "is no default"],
      [func("parameters: { x: { type: int, document: true } }"), "is an encoded string"],
      ['functions: { f: { doc: "a \\0 b" } }', "Expected text."],
      ["classes: { a: { doc: A., names: { pythonic: A } } }", "needs a constructor"],
    ],
  }),
)("%s", (_kind, cases) => {
  test.each(cases)("is a located error: %s", (text, message) => {
    const problems = problemsWith(text);
    expect(problems.join("\n")).toContain(message);
    for (const problem of problems) expect(problem).toMatch(/^more\.yaml:\d+:\d+: /);
  });
});
