import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const SHARED = resolve(process.env.SPELLWRIGHT_SHARED ?? join(ROOT, "../shared"));

export const NO_SHARED = `The outside test data is not at ${SHARED}. Put it there, or set SPELLWRIGHT_SHARED.`;

/** A file of the outside test data, which is not part of this repository. Nothing if that is absent. */
export function sharedFile(path: string): string | undefined {
  return existsSync(join(SHARED, path)) ? join(SHARED, path) : undefined;
}
