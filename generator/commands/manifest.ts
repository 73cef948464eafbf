/** The `package.json` of the project that the commands run in. */
import { existsSync, readFileSync } from "node:fs";
import { messageOf } from "../../runtime/error.ts";

export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  scripts?: Record<string, string>;
}

export function readManifest(): Manifest {
  try {
    return existsSync("package.json")
      ? (JSON.parse(readFileSync("package.json", "utf8").replace(/^\ufeff/, "")) as Manifest)
      : {};
  } catch (thrown) {
    throw new Error(`package.json: ${messageOf(thrown)}`, { cause: thrown });
  }
}

export function packageVersion(): string {
  return readManifest().version ?? "0.0.0";
}
