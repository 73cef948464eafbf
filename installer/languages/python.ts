/** Installs the Python packages, in a folder that works both on PYTHONPATH and as an argument of `pip install`. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { InstallError } from "../error.ts";
import { copy, place } from "../files.ts";
import { homeNameOf, type Installation, sonameOf } from "../installation.ts";
import type { Language } from "../language.ts";

const PROJECT = `[build-system]
requires = []
build-backend = "_backend"
backend-path = ["."]
`;

/** JSON's strings are Python's too. */
function location(name: string, soname: string): string {
  return `"""Where the C library is: in the package, as in a wheel, or else in the prefix that the package is in."""

import os

NAME = ${JSON.stringify(name)}
_HERE = os.path.dirname(os.path.realpath(__file__))
_OWN = os.path.join(_HERE, "_native", ${JSON.stringify(soname)})
LIBRARY: str = _OWN if os.path.exists(_OWN) else os.path.join(_HERE, "..", "..", "lib", ${JSON.stringify(soname)})
`;
}

export function installPython(installation: Installation): void {
  const { prefix, name, generated, runtime } = installation;
  const [root, soname] = [join(prefix, "python"), sonameOf(installation)];
  copy(join(generated, "python"), root);
  for (const file of ["_bridge.py", "_idioms.py", "_tasks.py", "_wire.py"])
    copy(join(runtime, "python", file), join(root, name, file));
  copy(join(runtime, "python/_backend.py"), join(root, "_backend.py"));
  place(join(root, name, "_location.py"), location(name, soname));
  const metadata = {
    NAME: name,
    VERSION: pythonVersion(installation.metadata.version),
    SONAME: soname,
    HOME: homeNameOf(installation),
  };
  place(
    join(root, "_metadata.py"),
    Object.entries(metadata)
      .map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`)
      .join(""),
  );
  place(join(root, "pyproject.toml"), PROJECT);
}

/** What follows npm's three numbers has no meaning to pip, but as a local version. */
function pythonVersion(version: string): string {
  return version.replace(/[-+](.*)/, (_whole, rest: string) => `+${rest.replace(/[^A-Za-z0-9]+/g, ".")}`);
}

/** Packs what is installed as a wheel in `folder`, and gives its path. */
function buildWheel({ prefix }: Installation, folder: string): string {
  const program = "import sys, _backend; print(_backend.build_wheel(sys.argv[1]))";
  const { error, status, stdout, stderr } = spawnSync("python3", ["-B", "-c", program, folder], {
    cwd: join(prefix, "python"),
    encoding: "utf8",
  });
  if (error) throw new InstallError("A wheel can not be built without python3.");
  if (status !== 0)
    throw new InstallError(
      `The wheel can not be written in "${folder}". ${stderr.trim().split("\n").at(-1)}`,
    );
  return join(folder, stdout.trim());
}

export const python: Language = {
  installs: "the Python packages",
  folder: "python",
  install: installPython,
  packages: [
    {
      flag: "wheel",
      help: "write a Python wheel that needs nothing else",
      carriesNode: true,
      write: (stage, folder) => [`Wrote ${buildWheel(stage, folder)}`],
    },
  ],
};
