/** Makes a library of a spec and an engine, in a folder outside the checkout, with the generator's own commands. */
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { output } from "../../test/support/bindings.ts";
import { run } from "../../test/support/command.ts";
import { writeFiles } from "../../test/support/files.ts";
import { type Installed, SANITIZERS } from "../../test/support/languages.ts";
import { TSX, typeCheck } from "../../test/support/specs.ts";

/** A folder that lasts for all the tests of a file, and usually shares the checkout's packages. */
export function projectFolder({ sharesPackages = true } = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "library-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  if (sharesPackages) symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  const settings = JSON.stringify({ extends: join(ROOT, "tsconfig.json") });
  return writeFiles(folder, { "package.json": '{ "type": "module" }', "tsconfig.json": settings });
}

export const PROGRAM_FILES = [
  "main.ts",
  "main.c",
  "main.cc",
  "main.py",
  "main.go",
  "main.rs",
  "Main.java",
  "main.cs",
];

export function bindgen(folder: string, ...args: string[]): ReturnType<typeof run> {
  const env = { CFLAGS: [...SANITIZERS, "-Werror"].join(" ") };
  return run(process.execPath, [TSX, join(ROOT, "generator/main.ts"), ...args], { cwd: folder, env });
}

/** A spec that is older than the rule about effects is warned of, and nothing else may be. */
export function expectToBuild({ status, stderr }: ReturnType<typeof run>): void {
  expect({ status, stderr: stderr.replace(/^.*: Warning: .* has no "effect".*\n/gm, "") }).toEqual({
    status: 0,
    stderr: "",
  });
}

export function buildLibrary(folder: string, name: string, ...args: string[]): Installed {
  const prefix = join(folder, "prefix");
  expectToBuild(bindgen(folder, "build-bindings", "--prefix", prefix, ...args));
  return { prefix, name, sanitized: true };
}

export function runTypeScript(folder: string, file: string): string {
  return output(process.execPath, [TSX, file], { cwd: folder });
}

export function expectTypesToHold(folder: string, prefix: string, ...files: string[]): void {
  expect(typeCheck(folder, ["generated", ...files]).complaints).toBe("");
  expectPythonTypesToHold(prefix);
}

export function expectPythonTypesToHold(prefix: string, ...programs: string[]): void {
  output(
    "/usr/bin/python3",
    ["-m", "mypy", "--strict", "--cache-dir", join(prefix, "mypy"), ".", ...programs],
    {
      cwd: join(prefix, "python"),
    },
  );
}
