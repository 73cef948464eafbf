import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The releases of `dictionary-en` and `dictionary-en-gb` that are bundled. A test keeps them equal to those installed. */
export const ENGLISH_VERSION = "4.0.0";
export const BRITISH_VERSION = "3.0.0";

/** A file of this package. Both this source file and every bundle of it are one folder below the root. */
export function packageFile(path: string): string {
  // Node has `filename` from 20.11 on. The first URL of a process takes half a millisecond.
  const file = (import.meta.filename as string | undefined) ?? fileURLToPath(import.meta.url);
  return join(file, "../..", path);
}
