/**
 * The `spellwright` command. Compiling the program takes longer than checking a line does, so the build leaves
 * V8's code cache beside it. Another release of Node rejects that cache, and compiles as usual.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const PROGRAM = join(__dirname, "cli/program.cjs");
/** Reading a cache takes time by its size, so each of these commands has one with only its own functions. */
const CACHED = ["list", "lint"];
export const CACHE = join(
  __dirname,
  `cli/${CACHED.find((command) => process.argv.includes(command)) ?? "pipe"}.cache`,
);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(CACHE);
  } catch {
    return undefined;
  }
}

export const script = new Script(readFileSync(PROGRAM, "latin1"), {
  filename: PROGRAM,
  cachedData: readCache(),
});

// The program finds the package's files, and starts its workers, by this file's name.
(script.runInThisContext() as (load: NodeJS.Require, filename: string) => void)(require, __filename);
