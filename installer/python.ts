/** Installs the Python packages, in a folder that works both on PYTHONPATH and as an argument of `pip install`. */
import { join } from "node:path";
import { copy, type Installation, place } from "./installation.ts";

const PROJECT = `[build-system]
requires = []
build-backend = "_backend"
backend-path = ["."]
`;

/** JSON's strings are Python's too. */
function location(name: string, library: string, installed: string): string {
  return `"""Where the C library is: beside this folder, or, once pip has copied the package, where it was installed."""

import os

NAME = ${JSON.stringify(name)}
_BESIDE = os.path.join(os.path.dirname(__file__), "..", "..", "lib", ${JSON.stringify(library)})
LIBRARY: str = _BESIDE if os.path.exists(_BESIDE) else ${JSON.stringify(installed)}
`;
}

export function installPython({ prefix, name, version, generated, runtime }: Installation): void {
  const root = join(prefix, "python");
  const library = `lib${name}.so`;
  copy(join(generated, "python"), root);
  for (const file of ["_bridge.py", "_idioms.py", "_wire.py"])
    copy(join(runtime, "python", file), join(root, name, file));
  copy(join(runtime, "python/_backend.py"), join(root, "_backend.py"));
  place(join(root, name, "_location.py"), location(name, library, join(prefix, "lib", library)));
  place(join(root, "_metadata.py"), `NAME = ${JSON.stringify(name)}\nVERSION = ${JSON.stringify(version)}\n`);
  place(join(root, "pyproject.toml"), PROJECT);
}
