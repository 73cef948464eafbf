/** The `package.json` of the project that the commands run in. */
import { manifestIn } from "../../installer/manifest.ts";

export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  scripts?: Record<string, string>;
}

export function readManifest(): Manifest {
  return manifestIn(".") as Manifest;
}

export function packageVersion(): string {
  return readManifest().version ?? "0.0.0";
}
