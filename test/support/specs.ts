import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { GenerationError } from "../../generator/diagnostics.ts";
import { loadModel } from "../../generator/generate.ts";
import { ROOT } from "../../scripts/shared.ts";
import { run } from "./command.ts";
import { scratchFolder, writeFiles } from "./files.ts";

/** The least that a spec can say, in three lines. */
export const LEAST_SPEC = `group: least
library: { name: kit, doc: A kit., c prefix: kit, c error prefix: kerror, host error: broken, usage error: broken }
errors: { broken: {} }
`;

export const TSX = join(ROOT, "node_modules/tsx/dist/cli.mjs");

/** The model of the least spec and a second file, more.yaml, which has `text` from its second line on. */
export function modelWith(text: string, lock = "") {
  return loadModel(
    [
      { path: "least.yaml", text: LEAST_SPEC },
      { path: "more.yaml", text: `group: more\n${text}` },
    ],
    lock,
  );
}

export function problemsOf(load: () => unknown) {
  try {
    load();
    return [];
  } catch (thrown) {
    if (thrown instanceof GenerationError) return thrown.problems;
    throw thrown;
  }
}

/** A scratch copy of these parts of the repository, which shares its packages. */
export function copyOfTree(...parts: string[]) {
  const tree = scratchFolder();
  for (const part of ["package.json", "tsconfig.json", ...parts])
    cpSync(join(ROOT, part), join(tree, part), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(tree, "node_modules"));
  return tree;
}

/** Runs `tsc` in a copy of the tree, on these files and what they import. */
export function typeCheck(tree: string, include: string[]) {
  const compilerOptions = { incremental: true };
  writeFiles(tree, {
    "part.json": JSON.stringify({ extends: "./tsconfig.json", compilerOptions, include, exclude: [] }),
  });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { status, stdout } = run(process.execPath, [tsc, "--project", "part.json"], { cwd: tree });
  return { passes: status === 0, complaints: stdout };
}
