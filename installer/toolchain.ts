/** The compilers and headers that the bindings need, and the running of them. */
import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { InstallError } from "./error.ts";

export interface Toolchain {
  /** Each is a program and its first arguments. */
  readonly c: readonly string[];
  readonly cpp: readonly string[];
  /** The folders of Node's headers and of node-addon-api's. */
  readonly nodeHeaders: string;
  readonly addonApi: string;
}

function words(variable: string): string[] {
  return process.env[variable]?.split(/\s+/).filter(Boolean) ?? [];
}

/** The compiler that `variable` names, or else the first of the usual ones that runs. */
function findCompiler(variable: string, usual: readonly string[]): string[] | undefined {
  const candidates = words(variable).length > 0 ? [words(variable)] : usual.map((name) => [name]);
  return candidates.find(
    ([program, ...args]) => spawnSync(program, [...args, "--version"], { stdio: "ignore" }).status === 0,
  );
}

function findAddonApi(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve("node-addon-api/package.json"));
  } catch {
    return undefined;
  }
}

/** It throws an error that names everything that is missing. */
export function findToolchain(): Toolchain {
  if (process.platform !== "linux") throw new InstallError("The C library can be built only on Linux.");
  const c = findCompiler("CC", ["cc", "gcc", "clang"]);
  const cpp = findCompiler("CXX", ["c++", "g++", "clang++"]);
  const nodeHeaders = [
    process.env.npm_config_nodedir,
    dirname(dirname(process.execPath)),
    "/usr",
    "/usr/local",
  ]
    .flatMap((root) => (root ? join(root, "include/node") : []))
    .find((folder) => existsSync(join(folder, "node_api.h")));
  const addonApi = findAddonApi();
  if (c && cpp && nodeHeaders && addonApi) {
    return {
      c: [...c, ...words("CFLAGS")],
      cpp: [...cpp, ...words("CXXFLAGS")],
      nodeHeaders,
      addonApi,
    };
  }
  const missing = [
    !c && `a C compiler (${process.env.CC ?? "cc"}; on Debian, install gcc)`,
    !cpp && `a C++ compiler (${process.env.CXX ?? "c++"}; on Debian, install g++)`,
    !nodeHeaders && "Node's header node_api.h (on Debian, install libnode-dev)",
    !addonApi && "the npm package node-addon-api",
  ];
  throw new InstallError(`The libraries can not be built without ${missing.filter(Boolean).join(", and ")}.`);
}

export function compile(
  [program, ...first]: readonly string[],
  args: readonly string[],
  cwd: string,
): Promise<void> {
  return new Promise((resolve, reject) => {
    execFile(program, [...first, ...args], { cwd }, (error, _output, complaints) => {
      if (error) reject(new InstallError(`${program} failed: ${complaints.trim() || error.message}`));
      else resolve();
    });
  });
}
