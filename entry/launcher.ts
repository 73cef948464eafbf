/**
 * The `spellwright` command. Reading and compiling all of the program takes longer than checking a page does. So the
 * build cuts it into chunks, which are loaded as they are needed, and leaves V8's code cache beside each. Another
 * release of Node rejects those caches, and compiles as usual.
 */
import { Script } from "node:vm";
import { openArchive } from "./archive.ts";

/** What scripts/build/command.ts makes of a module. It gives its exports. */
type Chunk = (load: (name: string) => unknown, require: NodeJS.Require, filename: string) => unknown;

/** Reading a cache takes time by its size, so each of these commands has its own, with only its functions. */
const COMMAND = ["list", "lint"].find((command) => process.argv.includes(command)) ?? "pipe";

const archive = openArchive(`${__dirname}/cli/program.bin`);
const loaded = new Map<string, unknown>();

/** By the names of their caches, for the build. */
export const scripts = new Map<string, Script>();

function compile(name: string): Script {
  const cache = `${COMMAND} ${name}`;
  const script =
    scripts.get(cache) ??
    new Script(archive.read(name)?.toString("latin1") ?? "", {
      filename: name,
      cachedData: archive.read(cache),
    });
  scripts.set(cache, script);
  return script;
}

function load(name: string): unknown {
  // The program finds the package's files, and starts its workers, by this file's name.
  if (!loaded.has(name))
    loaded.set(name, (compile(name).runInThisContext() as Chunk)(load, require, __filename));
  return loaded.get(name);
}

// V8 rejects a cache once one of its flags has changed, and a lint changes one before it has loaded all that it needs.
if (COMMAND === "lint")
  for (const [command, name] of archive.names.map((each) => each.split(" ")))
    if (command === COMMAND) compile(name);

load("./cli.js");
