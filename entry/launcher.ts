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

const read = openArchive(`${__dirname}/cli/program.bin`);
const loaded = new Map<string, unknown>();

/** By the names of their caches, for the build. */
export const scripts = new Map<string, Script>();

function load(name: string): unknown {
  if (!loaded.has(name)) {
    const cache = `${COMMAND} ${name}`;
    const script = new Script(read(name)?.toString("latin1") ?? "", {
      filename: name,
      cachedData: read(cache),
    });
    scripts.set(cache, script);
    // The program finds the package's files, and starts its workers, by this file's name.
    loaded.set(name, (script.runInThisContext() as Chunk)(load, require, __filename));
  }
  return loaded.get(name);
}

load("./cli.js");
