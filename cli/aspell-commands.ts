/** The `aspell`, `ispell` and `run-with-aspell` commands of an installation: shell scripts that start the CLI. */
import { chmodSync, lstatSync, mkdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { writeAtomically } from "../runtime/node/atomic-file.ts";
import { causeOf } from "../runtime/node/system-error.ts";
import { UTF8 } from "../runtime/text/encoding.ts";
import { CommandError } from "./failure.ts";

const HEADING = "#!/bin/sh\n# Written by spellwright build-bindings.\n";

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/**
 * Sets `bin` to the script's own folder, so that the prefix can be moved. An editor may start us with no PATH, so
 * only a link to the script needs another program, and failing that has the folder in which it was installed.
 */
function locator(installedIn: string): string[] {
  return [
    "self=$0",
    `[ ! -L "$self" ] || self=$(command -p readlink -f -- "$self" 2>/dev/null) || self=${quoted(join(installedIn, "self"))}`,
    "case $self in */*) bin=${self%/*} ;; *) bin=. ;; esac",
  ];
}

/** The prefix's own Node, or the one that installed it, or since an upgrade may move that, the one on PATH. */
function starter(cli: string, ...first: string[]): string[] {
  return [
    `node="$bin"/${quoted(join(cli, "../../node"))}`,
    `[ -x "$node" ] || node=${quoted(process.execPath)}`,
    '[ -x "$node" ] || node=node',
    `exec "$node" "$bin"/${[quoted(cli), ...first].join(" ")} "$@"`,
  ];
}

function pathChanger(): string[] {
  const refusal = (message: string): string => `echo ${quoted(message)} >&2; exit 1`;
  return [
    `[ $# -gt 0 ] || { ${refusal("Usage: run-with-aspell COMMAND [ARGUMENT...]")}; }`,
    "case $bin in /*) ;; *) bin=$PWD/$bin ;; esac",
    `case $bin in *:*) ${refusal('Error: A folder with ":" in its name can not be put on PATH.')} ;; esac`,
    'export PATH="$bin${PATH:+:$PATH}"',
    'exec "$@"',
  ];
}

function isSomeoneElses(path: string): boolean {
  const status = lstatSync(path, { throwIfNoEntry: false });
  return status !== undefined && !(status.isFile() && readFileSync(path, "latin1").startsWith(HEADING));
}

/** Writes the three into `prefix/bin`. If another program has one of the names there, it writes none. */
export function installCommands(prefix: string, cli: string, finalPrefix = prefix): void {
  const bin = resolve(prefix, "bin");
  const scripts = new Map([
    [join(bin, "aspell"), starter(relative(bin, cli))],
    [join(bin, "ispell"), starter(relative(bin, cli), "ispell")],
    [join(bin, "run-with-aspell"), pathChanger()],
  ]);
  try {
    const taken = [...scripts.keys()].find(isSomeoneElses);
    if (taken) throw new Error(`"${taken}" is another program's. Remove it, or choose another prefix.`);
    mkdirSync(bin, { recursive: true });
    for (const [path, lines] of scripts) {
      writeAtomically(
        path,
        UTF8.encode(`${HEADING}${[...locator(resolve(finalPrefix, "bin")), ...lines].join("\n")}\n`),
      );
      chmodSync(path, 0o755);
    }
  } catch (thrown) {
    throw new CommandError(`The commands can not be installed in "${bin}". ${causeOf(thrown)}`);
  }
}
