"""Compiles a source distribution's C library and host, by the recipe that it carries, for this machine's Node."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Optional

from .facts import HOME, NAME, SONAME

_OLDEST_NODE = 20
_NODE_VARIABLE = f"{NAME.upper()}_NODE"


def _words(variable: str) -> list[str]:
    return os.environ.get(variable, "").split()


def _output(command: list[str]) -> Optional[str]:
    try:
        return os.fsdecode(subprocess.run(command, capture_output=True, check=True).stdout)
    except (OSError, subprocess.CalledProcessError):
        return None


def _compiler(variable: str, usual: list[str]) -> Optional[list[str]]:
    candidates = [_words(variable)] if _words(variable) else [[name] for name in usual]
    return next((command for command in candidates if _output([*command, "--version"]) is not None), None)


def _node(program: str) -> Optional[Path]:
    """Node itself, and not a version manager's stand-in for it."""
    script = f"parseInt(process.versions.node) >= {_OLDEST_NODE} ? process.execPath : ''"
    path = (_output([program, "-p", script]) or "").rstrip("\n")
    return Path(path) if path else None


def _node_headers(node: Optional[Path]) -> Optional[Path]:
    roots = [os.environ.get("npm_config_nodedir"), node and node.parent.parent, "/usr", "/usr/local"]
    folders = [Path(root, "include/node").absolute() for root in roots if root]
    return next((folder for folder in folders if (folder / "node_api.h").exists()), None)


def _c_string(text: str) -> str:
    return '"' + "".join(f"\\{byte:03o}" for byte in os.fsencode(text)) + '"'


def compile_sources(sources: Path, work: Path) -> Path:
    """Gives a folder within `work` that is as a prefix's `lib/`. It exits with the names of all that is missing."""
    if sys.platform != "linux":
        raise SystemExit(f"{NAME} can be built only on Linux.")
    program = os.environ.get(_NODE_VARIABLE) or "node"
    c, cpp, node = _compiler("CC", ["cc", "gcc", "clang"]), _compiler("CXX", ["c++", "g++", "clang++"]), _node(program)
    headers = _node_headers(node)
    if not (c and cpp and node and headers):
        needs = [
            (c, f"a C compiler ({os.environ.get('CC', 'cc')}; on Debian, install gcc)"),
            (cpp, f"a C++ compiler ({os.environ.get('CXX', 'c++')}; on Debian, install g++)"),
            (node, f"Node.js {_OLDEST_NODE} or later ({program}; put it on PATH, or set {_NODE_VARIABLE})"),
            (headers, "Node's header node_api.h (on Debian, install libnode-dev)"),
        ]
        missing = ", and ".join(what for found, what in needs if not found)
        raise SystemExit(f"{NAME} can not be built from source without {missing}. Its wheel needs none of these.")

    recipe = json.loads((sources / "recipe.json").read_bytes())
    work = shutil.copytree(sources, work / "sources")
    strings = {**recipe["strings"], "installed_node": str(node)}
    (work / "installed.c").write_text("".join(f"const char {name}[] = {_c_string(text)};\n" for name, text in strings.items()))
    c, cpp = [*c, *_words("CFLAGS")], [*cpp, *_words("CXXFLAGS")]
    # The two ends of the mailbox must wait in the same way.
    waiting = [flag for flag in c if flag == "-DPLAIN_POSIX"]
    for command in [*([*c, *args] for args in recipe["c"]), [*cpp, *waiting, "-isystem", str(headers), *recipe["addon"]]]:
        if subprocess.run(command, cwd=work).returncode != 0:
            raise SystemExit(f"{NAME} can not be built from source: {command[0]} failed.")
    (work / SONAME).rename(work / "lib" / SONAME)
    for name in recipe["programs"]:
        (work / name).rename(work / "lib" / HOME / name)
    return work / "lib"
