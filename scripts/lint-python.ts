/** `npm run lint:python`: pyflakes on all the Python, and `mypy --strict` on the packages as they are installed. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installPython } from "../installer/languages/python.ts";
import { readMetadata } from "../installer/metadata.ts";
import { ROOT } from "./shared.ts";

/** Debian's packages are for its own Python, which may not be the first on PATH. */
const PYTHON = "/usr/bin/python3";

function check(tool: string, args: readonly string[], cwd: string): void {
  if (spawnSync(PYTHON, ["-m", tool, ...args], { cwd, stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

const prefix = mkdtempSync(join(tmpdir(), "spellwright-"));
try {
  const [generated, runtime] = [join(ROOT, "generated"), join(ROOT, "runtime")];
  installPython({
    prefix,
    name: "spellwright",
    cPrefix: "aspell",
    metadata: readMetadata(ROOT, { name: "spellwright" }),
    sonames: [],
    generated,
    runtime,
  });
  const sources = execFileSync("git", ["ls-files", "*.py"], { cwd: ROOT, encoding: "utf8" })
    .trim()
    .split("\n");
  check("pyflakes", sources, ROOT);
  check("mypy", ["--strict", "."], join(prefix, "python"));
} finally {
  rmSync(prefix, { recursive: true, force: true });
}
