/** The outside programs and data that conformance and bench need. `.ci/packages` and `.ci/conda-packages` list them. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { NO_SHARED, ROOT, sharedFile } from "./shared.ts";

/** A file of one of the npm packages in peers/. */
export function peerFile(path: string): string {
  return join(ROOT, "peers/node_modules", path);
}

/** A file of a program that `.ci/conda-packages` names, where `.ci/run` installs it. */
export function condaFile(name: string, path: string): string {
  return join(ROOT, ".cache/conda", name, path);
}

/** The files of an installed Debian package. None if it is not installed. */
export function filesOfPackage(name: string): string[] {
  const { status, stdout } = spawnSync("dpkg", ["--listfiles", name], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  return status === 0 ? stdout.split("\n").filter((line) => line.startsWith("/")) : [];
}

function lackOf(need: string): string | undefined {
  const name = need.replace(/^\w+:/, "");
  if (need.startsWith("shared:")) return sharedFile(name) ? undefined : NO_SHARED;
  if (need.startsWith("conda:"))
    return existsSync(condaFile(name, "conda-meta"))
      ? undefined
      : `${name} of .ci/conda-packages is not installed.`;
  return filesOfPackage(name).length > 0 ? undefined : `The Debian package ${name} is not installed.`;
}

/**
 * Whether all of these are here: Debian packages, conda-forge's as `conda:NAME`, and files of the shared data as
 * `shared:PATH`. If not it says what is missing, and in CI it throws, so that nothing is skipped there.
 */
export function available(...needs: string[]): boolean {
  const missing = needs.flatMap((need) => lackOf(need) ?? []);
  if (missing.length > 0 && process.env.CI) throw new Error(missing.join(" "));
  for (const reason of new Set(missing)) console.warn(`Skipped: ${reason}`);
  return missing.length === 0;
}
