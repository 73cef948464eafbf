/** A newcomer's first spec, added unchanged to Spellwright's own. */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { NO_SHARED, ROOT, sharedFile } from "../../scripts/shared.ts";
import { hasToolchain } from "../../test/support/bindings.ts";
import { expectLintersToPass, type Installed, program } from "../../test/support/languages.ts";
import { buildLibrary, PROGRAM_FILES, projectFolder, runTypeScript } from "./library.ts";

const SPEC = sharedFile("cases/natural-spec.yaml");
if (!SPEC && process.env.CI) throw new Error(NO_SHARED);
if (!SPEC) console.warn(NO_SHARED);

const TRANSCRIPT = `a
wrod
a
notes 1 2 0.5 1 9007199254740993 8
8 4 a 1 1
world world
12 No text in size. No text in notes.
`;

describe.skipIf(!hasToolchain || !SPEC)("the natural spec", () => {
  const folder = projectFolder();
  let library: Installed;

  beforeAll(() => {
    for (const part of ["engine", "entry", "runtime", "spec", "dist/english", "dist/kernel.js"])
      cpSync(join(ROOT, part), join(folder, part), { recursive: true });
    cpSync(join(import.meta.dirname, "natural"), folder, { recursive: true });
    cpSync(SPEC ?? "", join(folder, "spec/stats.yaml"));
    library = buildLibrary(folder, "spellwright", "--runtime", "runtime");
    cpSync(join(ROOT, "dist/english"), join(library.prefix, "lib/spellwright/dist/english"), {
      recursive: true,
    });
  });

  test.each(PROGRAM_FILES)("runs from %s", (file) => {
    const printed = file.endsWith(".ts")
      ? runTypeScript(folder, file)
      : program(library, file, readFileSync(join(folder, file), "utf8"))();
    expect(printed).toBe(TRANSCRIPT);
  });

  test("passes each language's linter, as does all of Spellwright's own", () =>
    expectLintersToPass(library.prefix));
});
