import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadModel } from "../../generator/generate.ts";
import { formatLock } from "../../generator/lock.ts";
import { ROLES } from "../../generator/model/model.ts";
import { TARGETS } from "../../generator/targets/index.ts";
import { ROOT } from "../../scripts/shared.ts";
import { damaged, fuzz } from "../../test/support/fuzzing.ts";
import { problemsOf } from "../../test/support/specs.ts";

const SPEC = readFileSync(join(ROOT, "examples/counter/spec/counter.yaml"), "utf8");

const TYPES = [
  "int",
  "char",
  "error",
  "offset",
  "encoded string",
  "direction",
  "reading",
  "counter",
  "watcher",
  "$self",
];
const OPTIONS = [
  ...ROLES.map((role) => `role: ${role}`),
  ...["", "list of ", "optional map of "].flatMap((wrapper) =>
    TYPES.flatMap((type) => [`returns: ${wrapper}${type}`, `parameters: { x: ${wrapper}${type} }`]),
  ),
  ...[
    "posib err: true",
    "posib err: in c",
    "lifetime: live",
    "ownership: receiver",
    "collected in: counter",
    "only: c",
    "const: true",
  ],
];

function expectCodeOrLocatedProblems(text: string) {
  const problems = problemsOf(() => {
    const model = loadModel([{ path: "spec.yaml", text }]);
    formatLock(model);
    for (const target of TARGETS) target.emit(model, { runtime: "..", runtimeFiles: () => [] });
  });
  expect(problems.filter((problem) => !/^spec\.yaml:\d+:\d+: \S/.test(problem))).toEqual([]);
}

test("a damaged spec never crashes the generator", () => {
  fuzz(damaged(SPEC), 100, (bytes) => expectCodeOrLocatedProblems(Buffer.from(bytes).toString()));
});

test("nor does a method with any options", () => {
  fuzz(fc.array(fc.constantFrom(...OPTIONS), { maxLength: 3 }), 60, (options) =>
    expectCodeOrLocatedProblems(
      SPEC.replace("      read:", () => `      odd: { doc: Odd., ${options.join(", ")} }\n      read:`),
    ),
  );
});
