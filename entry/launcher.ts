/**
 * The `spellwright` command. Reading and compiling all of the program takes longer than checking a page does. So the
 * build cuts it into chunks, which are loaded as they are needed, and leaves V8's code cache beside each. Under any
 * other build of Node, the chunks are compiled as usual.
 */
import { Script } from "node:vm";
import { openArchive } from "./archive.ts";

/** What scripts/build/command.ts makes of a module. It gives its exports. */
type Chunk = (load: (name: string) => unknown, require: NodeJS.Require, filename: string) => unknown;

/** Reading a cache takes time by its size, so each of these commands has its own, with only its functions. */
const COMMAND = ["list", "lint"].find((command) => process.argv.includes(command)) ?? "pipe";

/** V8 takes a cache from any Node that has its own version, and then crashes if that was built otherwise. */
const NODE = [process.platform, process.arch, ...Object.values(process.versions)].join();

const archive = openArchive(`${__dirname}/cli/program.bin`);
const hasCaches = archive.read("node")?.toString() === NODE;
const loaded = new Map<string, unknown>();

/** By the names of their caches. */
const scripts = new Map<string, Script>();

/** What the build adds to the archive after a run. */
export function caches(): [name: string, bytes: Buffer][] {
  return [
    ["node", Buffer.from(NODE)],
    ...Array.from(scripts, ([name, script]): [string, Buffer] => [name, script.createCachedData()]),
  ];
}

function compile(name: string): Script {
  const cache = `${COMMAND} ${name}`;
  const script =
    scripts.get(cache) ??
    new Script(archive.read(name)?.toString("latin1") ?? "", {
      filename: name,
      cachedData: hasCaches ? archive.read(cache) : undefined,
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
if (COMMAND === "lint" && hasCaches)
  for (const [command, name] of archive.names.map((each) => each.split(" ")))
    if (command === COMMAND) compile(name);

load("./cli.js");
