/** Installs the bindings once for all the tests, unless they are there from this very build. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/shared.ts";

export default function setUp() {
  // Without compilers the tests that need them say so themselves.
  if (
    process.platform !== "linux" ||
    ["cc", "c++"].some((tool) => spawnSync(tool, ["--version"]).status !== 0)
  )
    return;
  const [prefix, cli] = [join(ROOT, ".cache/test-prefix"), join(ROOT, "dist/cli.cjs")];
  const [stamp, build] = [join(prefix, "built-from"), String(statSync(cli).mtimeMs)];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === build) return;
  rmSync(prefix, { recursive: true, force: true });
  execFileSync(process.execPath, [cli, "build-bindings", "--prefix", prefix], {
    env: { ...process.env, CFLAGS: "-Werror", CXXFLAGS: "-Werror" },
  });
  writeFileSync(stamp, build);
}
