/** The `aspell`, `ispell` and `run-with-aspell` commands of an installation: shell scripts that start the CLI. */
import { chmodSync, lstatSync, mkdirSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { writeAtomically } from "../runtime/node/atomic-file.ts";
import { causeOf } from "../runtime/node/system-error.ts";
import { UTF8 } from "../runtime/text/encoding.ts";
import { CommandError } from "./failure.ts";

const HEADING = "#!/bin/sh\n# Written by spellwright build-bindings.\n";

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** An editor may start us with no PATH, so Node is named in full. An upgrade may move it, so PATH is the fallback. */
function starter(cli: string, ...first: string[]): string[] {
  return [
    `node=${quoted(process.execPath)}`,
    '[ -x "$node" ] || node=node',
    `exec "$node" ${[quoted(cli), ...first].join(" ")} "$@"`,
  ];
}

function pathChanger(bin: string): string[] {
  const refusal = (message: string): string => `echo ${quoted(message)} >&2; exit 1`;
  if (bin.includes(delimiter))
    return [refusal(`Error: A folder with "${delimiter}" in its name can not be put on PATH.`)];
  return [
    `[ $# -gt 0 ] || { ${refusal("Usage: run-with-aspell COMMAND [ARGUMENT...]")}; }`,
    `export PATH=${quoted(bin)}"\${PATH:+:$PATH}"`,
    'exec "$@"',
  ];
}

function isSomeoneElses(path: string): boolean {
  const status = lstatSync(path, { throwIfNoEntry: false });
  return status !== undefined && !(status.isFile() && readFileSync(path, "latin1").startsWith(HEADING));
}

/** Writes the three into `prefix/bin`. If another program has one of the names there, it writes none. */
export function installCommands(prefix: string, cli: string): void {
  const bin = resolve(prefix, "bin");
  const scripts = new Map([
    [join(bin, "aspell"), starter(resolve(cli))],
    [join(bin, "ispell"), starter(resolve(cli), "ispell")],
    [join(bin, "run-with-aspell"), pathChanger(bin)],
  ]);
  try {
    const taken = [...scripts.keys()].find(isSomeoneElses);
    if (taken) throw new Error(`"${taken}" is another program's. Remove it, or choose another prefix.`);
    mkdirSync(bin, { recursive: true });
    for (const [path, lines] of scripts) {
      writeAtomically(path, UTF8.encode(`${HEADING}${lines.join("\n")}\n`));
      chmodSync(path, 0o755);
    }
  } catch (thrown) {
    throw new CommandError(`The commands can not be installed in "${bin}". ${causeOf(thrown)}`);
  }
}
