/** Installs the Python packages, in a folder that works both on PYTHONPATH and as an argument of `pip install`. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { InstallError } from "../error.ts";
import { copy, filesIn, place, placeAll, textFile } from "../files.ts";
import { homeNameOf, type Installation, nativeFilesOf, sonameOf } from "../installation.ts";
import type { Language } from "../language.ts";
import { homeStrings, HOST_PROGRAMS, recipeOf } from "../recipe.ts";
import { findToolchain } from "../toolchain.ts";
import { headersOf, PYTHON_NAME, stemOf } from "./python-metadata.ts";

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

/** What the backend knows of the library. */
function facts(installation: Installation): string {
  return Object.entries({
    NAME: installation.name,
    STEM: stemOf(installation),
    SONAME: sonameOf(installation),
    HOME: homeNameOf(installation),
    HEADERS: headersOf(installation),
    README: installation.metadata.readme.text,
  })
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`)
    .join("");
}

export function installPython(installation: Installation): void {
  const { prefix, name, generated, runtime } = installation;
  const root = join(prefix, "python");
  copy(join(generated, "python"), root);
  copy(join(runtime, "python"), join(root, name));
  place(join(root, name, "_location.py"), location(name, sonameOf(installation)));
  copy(join(runtime, "packaged/python"), join(root, "_backend"));
  place(join(root, "_backend/facts.py"), facts(installation));
  place(join(root, "pyproject.toml"), PROJECT);
}

/** Has the backend in `project` write a package in `folder`. */
function runBackend(hook: "build_wheel" | "build_sdist", project: string, folder: string): string[] {
  const program = `import sys; sys.path.insert(0, sys.argv[1]); import _backend; print(_backend.${hook}(sys.argv[2]))`;
  const { error, status, stdout, stderr } = spawnSync(
    "python3",
    ["-I", "-B", "-c", program, project, folder],
    {
      encoding: "utf8",
    },
  );
  if (error) throw new InstallError("A Python package can not be built without python3.");
  const remarks = stderr.split("\n").filter(Boolean);
  if (status !== 0)
    throw new InstallError(`The Python package can not be written in "${folder}". ${remarks.at(-1)}`);
  return [`Wrote ${join(folder, stdout.trim())}`, ...remarks];
}

/** It has the host's bundle as it is, and the sources of all that is native, with the recipe for compiling them. */
function writeSdist(stage: Installation, folder: string): string[] {
  const [project, soname] = [join(stage.prefix, "sdist"), sonameOf(stage)];
  const places = { native: "native", generatedC: "generated", addonApi: "node-addon-api" };
  const { c, addon, link } = recipeOf(stage, places);
  const recipe = { c: [...c, link(soname)], addon, programs: HOST_PROGRAMS, strings: homeStrings(stage) };
  const compiled = [soname, ...HOST_PROGRAMS.map((name) => `${homeNameOf(stage)}/${name}`)];
  copy(join(stage.prefix, "python"), project);
  placeAll(join(project, "_sources"), [
    textFile("recipe.json", JSON.stringify(recipe, null, 2)),
    ...filesIn(join(stage.runtime, "native"), places.native),
    ...filesIn(join(stage.generated, "c"), places.generatedC),
    ...filesIn(findToolchain().addonApi, places.addonApi, (path) => path.endsWith(".h")),
    ...nativeFilesOf(stage).flatMap((file) =>
      compiled.includes(file.path) ? [] : { ...file, path: `lib/${file.path}` },
    ),
  ]);
  return runBackend("build_sdist", project, folder);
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
      write: ({ prefix }, folder) => runBackend("build_wheel", join(prefix, "python"), folder),
    },
    { flag: "sdist", help: "write a Python source distribution", carriesNode: false, write: writeSdist },
  ],
  settings: [PYTHON_NAME],
};
