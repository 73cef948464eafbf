/** Any value of any type comes back equal from every language. FUZZ_SEED and FUZZ_RUNS ask for other specs, and more. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { loadModel } from "../../generator/generate.ts";
import { seededRandom } from "../../scripts/random.ts";
import { hasToolchain } from "../../test/support/bindings.ts";
import { writeFiles } from "../../test/support/files.ts";
import { expectLintersToPass, type Installed, program } from "../../test/support/languages.ts";
import { buildLibrary, expectTypesToHold, projectFolder, runTypeScript } from "./library.ts";
import { casesOf, engineText, PROGRAMS, transcriptOf } from "./random/programs.ts";
import { randomSpec, SEEDS } from "./random/spec.ts";

const CASES = 30;

describe.skipIf(!hasToolchain).each(SEEDS)("the random spec of seed %i", (seed) => {
  const random = seededRandom(seed);
  const spec = randomSpec(CASES, random);
  const model = loadModel([{ path: "chance.yaml", text: spec }]);
  const cases = casesOf(model, random);
  const sources = Object.fromEntries(
    Object.entries(PROGRAMS).map(([file, write]) => [file, write(cases, model)]),
  );
  const folder = projectFolder();
  let library: Installed;

  beforeAll(() => {
    expect(cases).toHaveLength(CASES);
    const shown = readFileSync(join(import.meta.dirname, "random/show.ts"));
    writeFiles(folder, {
      "spec/chance.yaml": spec,
      "engine.ts": engineText(cases),
      "show.ts": shown,
      ...sources,
    });
    library = buildLibrary(folder, "chance");
  });

  test.each(Object.keys(sources))("gives each value back to %s", (file) => {
    const printed = file.endsWith(".ts")
      ? runTypeScript(folder, file)
      : program(library, file, sources[file])();
    expect(printed).toBe(transcriptOf(cases));
  });

  test("passes each language's checker and linter", () => {
    expectTypesToHold(folder, library.prefix, "main.ts", "flat.ts");
    expectLintersToPass(library.prefix);
  });
});
