/** `npm start -- [FILE…]`: checks documents, or a sample if none is given. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./set-up.js";

const MISSPELLINGS_FOUND = 1;

const given = process.argv.slice(2);
const isSample = given.length === 0;
const { status } = spawnSync(
  process.execPath,
  [join(ROOT, "dist/cli.cjs"), "lint", ...(isSample ? ["--lang=en", "examples/sample.txt"] : given)],
  {
    // npm runs a script in the package's folder, and paths are meant from where it was called.
    cwd: isSample ? ROOT : process.env.INIT_CWD,
    stdio: "inherit",
  },
);
process.exitCode = isSample && status === MISSPELLINGS_FOUND ? 0 : (status ?? 2);
