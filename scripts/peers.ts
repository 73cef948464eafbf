/** The outside programs and data that conformance and bench need. `.ci/packages` lists Debian's names for them. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { NO_SHARED, ROOT, sharedFile } from "./shared.ts";

/** A file of one of the npm packages in peers/. */
export function peerFile(path: string): string {
  return join(ROOT, "peers/node_modules", path);
}

/** The files of an installed Debian package. None if it is not installed. */
export function filesOfPackage(name: string): string[] {
  const { status, stdout } = spawnSync("dpkg", ["--listfiles", name], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  return status === 0 ? stdout.split("\n").filter((line) => line.startsWith("/")) : [];
}

/**
 * Whether all of these are here: Debian packages, and files of the shared data as `shared:PATH`. If not it
 * says what is missing, and in CI it throws, so that nothing is skipped there.
 */
export function available(...needs: string[]): boolean {
  const missing = needs.flatMap((need) => {
    if (need.startsWith("shared:")) return sharedFile(need.slice("shared:".length)) ? [] : NO_SHARED;
    return filesOfPackage(need).length > 0 ? [] : `The Debian package ${need} is not installed.`;
  });
  if (missing.length > 0 && process.env.CI) throw new Error(missing.join(" "));
  for (const reason of new Set(missing)) console.warn(`Skipped: ${reason}`);
  return missing.length === 0;
}
