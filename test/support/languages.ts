/** Builds and runs one program against an installed library, in any of its languages, as its user would. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import { extname, join } from "node:path";
import { expect } from "vitest";
import { DOTNET, jdkTool } from "../../scripts/managed-tools.ts";
import { ROOT } from "../../scripts/shared.ts";
import { compileAgainst, output, python } from "./bindings.ts";
import type { RunOptions } from "./command.ts";
import { scratchFolder, writeFiles } from "./files.ts";
import { csharpAssembly, csharpProgram, javaClasses, javaProgram } from "./managed.ts";

export const SANITIZERS = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/** The tests have an empty home, and the compilers need the user's. Their caches outlast a run. */
export const COMPILER_ENV = {
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(userInfo().homedir, ".rustup"),
  CARGO_HOME: join(ROOT, ".cache/cargo"),
  GOCACHE: join(ROOT, ".cache/go"),
  GOPROXY: "off",
  GOFLAGS: "-buildvcs=false",
};

/** Whether a compiler can be tested here. In CI it must be. */
export function hasCompiler(name: "go" | "cargo" | "javac" | "dotnet") {
  const found =
    name === "javac" || name === "dotnet"
      ? existsSync(name === "javac" ? jdkTool(name) : DOTNET)
      : spawnSync(name, ["version"], { env: { ...process.env, ...COMPILER_ENV } }).status === 0;
  if (!found && process.env.CI) throw new Error(`The bindings' tests need ${name}.`);
  return found;
}

/** Go's strictest check of the pointers that cross to C. Since 1.21 it is chosen at the build, and before at the run. */
function cgoCheck() {
  const minor = Number(/go1\.(\d+)/.exec(output("go", ["version"], { env: COMPILER_ENV }))?.[1]);
  return minor < 21 ? { GODEBUG: "cgocheck=2" } : { GOEXPERIMENT: "cgocheck2" };
}

export interface Installed {
  prefix: string;
  name: string;
  /** It was built with `SANITIZERS`. */
  sanitized?: boolean;
}

/**
 * An interpreter or a program that was not built with the sanitizer must load it first. Its own leaks are not ours, and the
 * JVM and .NET handle faults of their own.
 */
export function preloading({ sanitized }: Installed) {
  if (!sanitized) return {};
  const ASAN_OPTIONS = "detect_leaks=0:handle_segv=0:use_sigaltstack=0:alloc_dealloc_mismatch=0";
  return { LD_PRELOAD: output("cc", ["-print-file-name=libasan.so"]).trim(), ASAN_OPTIONS };
}

export function goProject({ prefix, name }: Installed, source: string, folder = scratchFolder()) {
  const module = `module program\n\ngo 1.19\n\nrequire ${name} v0.0.0\n\nreplace ${name} => ${JSON.stringify(join(prefix, "go"))}\n`;
  return writeFiles(folder, { "go.mod": module, "main.go": source });
}

export function rustProject({ prefix, name }: Installed, source: string, folder = scratchFolder()) {
  const manifest = `[package]\nname = "program"\nversion = "0.0.0"\nedition = "2021"\n\n[workspace]\n\n[dependencies]\n${name} = { path = ${JSON.stringify(join(prefix, "rust"))} }\n`;
  return writeFiles(folder, { "Cargo.toml": manifest, "src/main.rs": source });
}

/** Builds `source`, whose language is that of `file`'s name, and gives the function that runs it. */
export function program(library: Installed, file: string, source: string, folder = scratchFolder()) {
  const { prefix, name, sanitized } = library;
  const [path, built] = [
    join(writeFiles(folder, { [`source/${file}`]: source }), "source", file),
    join(folder, "program"),
  ];
  const runner =
    (executable: string, env = {}) =>
    (args: string[] = [], options: RunOptions = {}) =>
      output(executable, args, { cwd: "/", ...options, env: { ...env, ...options.env } });
  switch (extname(file)) {
    case ".py":
      return (args: string[] = [], options: RunOptions = {}) =>
        python(prefix, [path, ...args], { ...options, env: { ...preloading(library), ...options.env } });
    case ".java":
      return javaProgram(prefix, path, folder, preloading(library));
    case ".cs":
      return csharpProgram(prefix, path, folder, preloading(library));
    case ".go": {
      const check = cgoCheck();
      const env = { ...COMPILER_ENV, ...check, CGO_LDFLAGS: sanitized ? "-fsanitize=address" : "" };
      output("go", ["build", "-o", built, "."], { cwd: goProject(library, source, folder), env });
      return runner(built, check);
    }
    case ".rs":
      output("cargo", ["build", "--quiet", "--offline"], {
        cwd: rustProject(library, source, folder),
        env: { ...COMPILER_ENV, CARGO_TARGET_DIR: join(folder, "target"), CARGO_INCREMENTAL: "0" },
      });
      return runner(join(folder, "target/debug/program"), preloading(library));
    default:
      return runner(compileAgainst(prefix, path, built, [`-l${name}`, ...(sanitized ? SANITIZERS : [])]));
  }
}

/** Runs each language's formatter and linter on what is in `folder`: a prefix, or the generator's output. */
export function expectLintersToPass(folder: string) {
  const env = { ...COMPILER_ENV, CARGO_TARGET_DIR: scratchFolder() };
  javaClasses(folder);
  csharpAssembly(folder);
  expect(output("gofmt", ["-d", "."], { cwd: join(folder, "go"), env })).toBe("");
  output("go", ["vet", "."], { cwd: join(folder, "go"), env });
  expect(output("cargo", ["fmt", "--check"], { cwd: join(folder, "rust"), env })).toBe("");
  output("cargo", ["clippy", "--quiet", "--offline", "--", "-D", "warnings"], {
    cwd: join(folder, "rust"),
    env,
  });
}
