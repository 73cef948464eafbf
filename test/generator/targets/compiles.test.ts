/** Whatever spec the checks let through must come out as code that each language's compiler accepts. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadModel, plan } from "../../../generator/generate.ts";
import { applyChanges } from "../../../generator/output/folder.ts";
import { folded } from "../../../generator/targets/c/folding.ts";
import { ROOT } from "../../../scripts/shared.ts";
import { hasToolchain, output, STRICT } from "../../support/bindings.ts";
import { scratchFolder } from "../../support/files.ts";
import { copyOfTree, LEAST_SPEC, problemsOf, typeCheck } from "../../support/specs.ts";

const TYPES =
  "bool,double,string,encoded string,bytes,setting,options,shade,point,note,page,pair,box,part,notes,hook"
    .split(",")
    .flatMap((type) => [type, `optional ${type}`, `list of ${type}`, `map of ${type}`]);

/** The fixture, with a function that takes and one that gives each type, on each surface that allows it. */
function everyType() {
  const fixture = readFileSync(join(ROOT, "test/fixtures/specs/every-type.yaml"), "utf8").split("\n");
  const functions = ["c", "[typescript, python]"]
    .flatMap((only) =>
      TYPES.flatMap((type) =>
        [`parameters: { x: ${type} }`, `returns: ${type}`].map((use) => `only: ${only}, ${use}`),
      ),
    )
    .map((body, index) => `  f${index}: { doc: F., ${body} }`);
  const problems = problemsOf(() =>
    loadModel([{ path: "spec.yaml", text: [...fixture, ...functions].join("\n") }]),
  );
  const refused = new Set(problems.map((problem) => Number(problem.split(":")[1]) - fixture.length - 1));
  return [...fixture, ...functions.filter((_, index) => !refused.has(index))].join("\n");
}

const EVERY_TYPE = everyType();

/** Imports the packages over a stand-in for the C library, and prints the text that came from the spec. */
const PYTHON_PROBE = `
import inspect, json, sys
from unittest.mock import MagicMock
bridge = sys.modules["sink._bridge"] = MagicMock(Object=object, LibraryError=Exception)
import flatsink, sink
default = inspect.signature(sink.Box.label).parameters["text"].default
print(json.dumps([inspect.getdoc(sink.Box), default]))`;

async function generated(text: string, folder: string) {
  const model = loadModel([{ path: "spec.yaml", text }]);
  applyChanges(await plan(model, folder));
  return model;
}

test("the TypeScript of the least spec, and of one with every type, passes tsc", async () => {
  const tree = copyOfTree();
  await generated(LEAST_SPEC, join(tree, "least"));
  await generated(EVERY_TYPE, join(tree, "every"));
  expect(typeCheck(tree, ["least", "every"])).toEqual({ passes: true, complaints: "" });
});

test.skipIf(!hasToolchain).each([
  ["kit", LEAST_SPEC],
  ["sink", EVERY_TYPE],
])("the C, C++ and Python of %s compile without a warning", async (name, text) => {
  const cwd = scratchFolder();
  const { classes } = await generated(text, cwd);
  const flags = [...STRICT, "-Ic", `-I${ROOT}/runtime/native`];
  output("cc", [...flags, "-std=gnu11", "-D_GNU_SOURCE", "-c", `c/${name}.c`], { cwd });
  output("c++", [...flags, "-std=c++17", "-fsyntax-only", "-xc++", "-"], {
    cwd,
    input: `#include "cpp/${name}.hpp"`,
  });
  output("python3", ["-W", "error", "-m", "compileall", "-q", "python"], { cwd });

  const box = classes.find((owner) => owner.name === "box");
  if (!box) return;
  const label = box.methods.find((method) => method.name === "label");
  const printed = output("python3", ["-c", PYTHON_PROBE], { cwd: join(cwd, "python") });
  expect(JSON.parse(printed)).toEqual([box.doc, label?.parameters[0].default]);
});

test("a long line of C breaks outside its strings, and a macro stays one line to the compiler", () => {
  const text = `"${"a, ".repeat(30)}"`;
  expect(folded(`  call(${text}, inner(first, second));`)).toBe(
    `  call(${text},\n      inner(first, second));`,
  );
  expect(folded(`#define m() \\\n  call(${text}, inner(first, second))`)).toContain(", \\\n      inner(");
});
