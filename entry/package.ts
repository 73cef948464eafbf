import { fileURLToPath } from "node:url";

/** The release of `dictionary-en` that is bundled. A test keeps it equal to the one that is installed. */
export const ENGLISH_VERSION = "4.0.0";

/** A file of this package. Both this source file and every bundle of it are one folder below the root. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
