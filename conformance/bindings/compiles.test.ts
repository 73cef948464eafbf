/** Whatever spec the checks let through must come out as code that each language's compiler accepts. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadModel, plan } from "../../generator/generate.ts";
import { PRIMITIVES } from "../../generator/model/model.ts";
import { applyChanges } from "../../generator/output/folder.ts";
import { installPython } from "../../installer/languages/python.ts";
import { readMetadata } from "../../installer/metadata.ts";
import { ROOT } from "../../scripts/shared.ts";
import { hasToolchain, output, STRICT } from "../../test/support/bindings.ts";
import { run } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { expectLintersToPass, hasCompiler } from "../../test/support/languages.ts";
import { csharpAssembly, javaClasses } from "../../test/support/managed.ts";
import { copyOfTree, LEAST_SPEC, typeCheck } from "../../test/support/specs.ts";

const fixture = (name: string) => readFileSync(join(ROOT, "test/fixtures", name), "utf8");

/** A spec that the first release took. */
const EVERY_TYPE = fixture("v1/every-type.yaml");
const AWKWARD = fixture("specs/awkward.yaml");

/** Imports the packages over a stand-in for the C library, and prints the text that came from the spec. */
const PYTHON_PROBE = `
import inspect, json, sys
from unittest.mock import MagicMock
bridge = sys.modules["sink._bridge"] = MagicMock(Object=object, Proxy=object, LibraryError=Exception)
sys.modules["sink._idioms"] = sys.modules["sink._wire"] = MagicMock()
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
  await generated(AWKWARD, join(tree, "awkward"));
  expect(typeCheck(tree, ["least", "every", "awkward"])).toEqual({ passes: true, complaints: "" });
});

/** A struct, a case, a method and an error for each capitalized word of the Java and C# of a library that uses everything. */
async function namesakes(): Promise<string> {
  const changes = await plan(loadModel([{ path: "spec.yaml", text: AWKWARD }]), "nowhere");
  const code = changes.flatMap((each) =>
    /\.(?:java|cs)$/.test(each.path) && "text" in each ? each.text : [],
  );
  const words = new Set(
    code
      .join("\n")
      .replace(/^\s*(?:\/\/|\/?\*).*/gm, "")
      .match(/\b(?:[A-Z][a-z]*)+\b/g),
  );
  const names = [...words]
    .filter((word) => /[a-z]/.test(word))
    .map((word) => word.replace(/\B[A-Z]/g, " $&").toLowerCase());
  // The spec and TypeScript refuse these.
  const types = names.filter(
    (name) =>
      !PRIMITIVES.some((each) => each === name) && !/^(?:optional.*|number|object|result)$/.test(name),
  );
  const each = (keys: string[], value: (name: string) => unknown) =>
    Object.fromEntries(keys.map((name) => [name, value(name)]));
  const only = ["java", "csharp"];
  return JSON.stringify({
    library: { name: "task" },
    enums: { "all values": { only, values: names } },
    structs: each(types, (name) => ({ only, fields: { [name]: "optional string" } })),
    variants: { "all cases": { only, cases: each(types, (name) => `list of ${name}`) } },
    classes: {
      "all methods": {
        only,
        methods: each(types, (name) => ({
          parameters: { [name]: name, more: { type: "all values", default: name } },
          returns: "map of all cases",
          effect: "reads",
        })),
      },
    },
  });
}

test.runIf(hasCompiler("javac") && hasCompiler("dotnet"))(
  "Java and C# compile though a spec takes every name that they and their runtimes use",
  async () => {
    const folder = scratchFolder();
    await generated(await namesakes(), folder);
    expect([javaClasses(folder), csharpAssembly(folder)].map(existsSync)).toEqual([true, true]);
  },
);

test.skipIf(!hasToolchain).each([
  ["kit", LEAST_SPEC],
  ["sink", EVERY_TYPE],
  ["odd", AWKWARD],
])("every other language of %s compiles without a warning", async (name, text) => {
  const cwd = scratchFolder();
  const { classes } = await generated(text, cwd);
  const flags = [...STRICT, "-Ic", `-I${ROOT}/runtime/native`];
  output("cc", [...flags, "-std=gnu11", "-D_GNU_SOURCE", "-c", `c/${name}.c`], { cwd });
  output("c++", [...flags, "-std=c++17", "-fsyntax-only", "-xc++", "-"], {
    cwd,
    input: `#include "cpp/${name}.hpp"`,
  });
  const prefix = join(cwd, "prefix");
  installPython({
    prefix,
    name,
    cPrefix: name,
    metadata: readMetadata(cwd, { name }),
    sonames: [],
    generated: cwd,
    runtime: join(ROOT, "runtime"),
  });
  output("python3", ["-W", "error", "-m", "compileall", "-q", "python"], { cwd });
  expect(
    run("/usr/bin/python3", ["-m", "mypy", "--strict", "."], { cwd: join(prefix, "python") }).stdout,
  ).toContain("Success");

  if (hasCompiler("go") && hasCompiler("cargo")) expectLintersToPass(cwd);

  const box = classes.find((owner) => owner.name === "box");
  if (!box) return;
  const label = box.methods.find((method) => method.name === "label");
  const printed = output("python3", ["-c", PYTHON_PROBE], { cwd: join(cwd, "python") });
  expect(JSON.parse(printed)).toEqual([box.doc, label?.parameters[0].default]);
});
