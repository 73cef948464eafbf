/** The engine's platform under Node. */
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { LIMITS } from "../engine/limits.ts";
import type { Platform } from "../engine/platform.ts";
import { writeAtomically } from "../runtime/node/atomic-file.ts";
import { withLock } from "../runtime/node/lock.ts";
import { causeOf, codeOf } from "../runtime/node/system-error.ts";
import { appendToFile, restrictLike } from "../runtime/node/user-file.ts";
import { bundled, extras } from "./installed/english.ts";
import { kernel } from "./kernel.ts";

const STDERR = 2;
/** A file system may give two changes within this time the same stamp. */
const COARSEST_TIME_MS = 2000;
const CLEAR_LINE = "\r\x1b[K";

function explained<T>(operation: () => T): T {
  try {
    return operation();
  } catch (thrown) {
    // Errors of the library pass through a lock's work as they are.
    throw /^E[A-Z]+$/.test(codeOf(thrown) ?? "") ? new Error(causeOf(thrown), { cause: thrown }) : thrown;
  }
}

function statusOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch (thrown) {
    if (codeOf(thrown) === "ENOTDIR") return undefined;
    throw thrown;
  }
}

function orElse<T>(fallback: T, operation: () => T): T {
  try {
    return operation();
  } catch {
    return fallback;
  }
}

export const nodePlatform: Platform = {
  // Without a home, Aspell's default would read a configuration from whatever folder is being checked.
  environment: (name) => (name === "HOME" ? process.env.HOME || orElse("/", homedir) : process.env[name]),
  currentFolder: () => orElse("/", () => process.cwd()),
  isFile: (path) => orElse(false, () => statusOf(path)?.isDirectory() === false),
  listFolder: (path) => orElse([], () => (statusOf(path) ? fs.readdirSync(path) : [])),
  makeFolder: (path) => void explained(() => fs.mkdirSync(path, { recursive: true })),
  writeFile: (path, bytes) => explained(() => writeAtomically(path, bytes)),
  appendFile: (path, bytes, model) => explained(() => appendToFile(path, bytes, model)),
  restrictLike: (path, model) => explained(() => restrictLike(path, model)),
  withLock: (path, work) => explained(() => withLock(path, work)),

  stampOf(path) {
    const status = orElse(undefined, () => statusOf(path));
    return status?.isFile() && Date.now() - status.ctimeMs > COARSEST_TIME_MS
      ? [status.dev, status.ino, status.size, status.mtimeMs, status.ctimeMs].join(" ")
      : undefined;
  },

  isOutOfReach(path) {
    try {
      fs.lstatSync(path, { throwIfNoEntry: false });
      return false;
    } catch (thrown) {
      return codeOf(thrown) === "EACCES";
    }
  },

  readFile: (path) =>
    explained(() => {
      const status = statusOf(path);
      if (status && status.size > LIMITS.file)
        throw new Error(`It is over the limit of ${LIMITS.file >> 20} MB.`);
      // A device has either nothing to give, like /dev/null, or no end.
      return status?.isCharacterDevice() ? new Uint8Array() : status && fs.readFileSync(path);
    }),

  loadModule: (path) => createRequire(path)(path),

  bundled,
  extras,
  kernel,

  progress(message = "") {
    if (process.stderr.isTTY)
      fs.writeSync(STDERR, CLEAR_LINE + (message && `${message.replace(/\p{Cc}/gu, "?")} …`));
  },
};
