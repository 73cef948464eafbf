import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { run, type RunOptions } from "./command.ts";

/** Where the global set-up installs the bindings. */
export const PREFIX = join(ROOT, ".cache/test-prefix");

export const STRICT = ["-Wall", "-Wextra", "-Werror"];

/** Whether the bindings can be tested here. In CI they must be. */
export const hasToolchain = (() => {
  const missing = ["cc", "c++", "python3"].filter((tool) => spawnSync(tool, ["--version"]).status !== 0);
  if (process.platform !== "linux") missing.push("Linux");
  if (missing.length > 0 && process.env.CI)
    throw new Error(`The bindings' tests need ${missing.join(", ")}.`);
  return missing.length === 0;
})();

/** The output of a program that must succeed and print no complaint. */
export function output(program: string, args: string[], options?: RunOptions) {
  const { status, stdout, stderr } = run(program, args, options);
  expect({ status, stderr }, stdout.slice(-3000)).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** Compiles a C or C++ program against an installation, and gives its path. */
export function compileAgainst(prefix: string, source: string, program: string, flags = ["-lspellwright"]) {
  const [compiler, standard] = source.endsWith(".cc") ? ["c++", "-std=c++17"] : ["cc", "-std=gnu11"];
  const paths = [`-I${prefix}/include`, `-L${prefix}/lib`, `-Wl,-rpath,${prefix}/lib`];
  output(compiler, [standard, ...STRICT, "-pthread", source, "-o", program, ...paths, ...flags]);
  return program;
}

export function python(prefix: string, args: string[], options: RunOptions = {}) {
  return output("python3", ["-B", "-W", "error", ...args], {
    ...options,
    env: { PYTHONPATH: join(prefix, "python"), ...options.env },
  });
}
