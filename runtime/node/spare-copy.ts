import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stemOf } from "./atomic-file.ts";
import { codeOf } from "./system-error.ts";

/** A private file that overwrites none. */
function writeNew(stem: string, bytes: Uint8Array): string {
  for (let attempt = 1; ; attempt++) {
    const path = attempt === 1 ? stem : `${stem}-${attempt}`;
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(path, "wx", 0o600);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
      return path;
    } catch (thrown) {
      if (descriptor !== undefined) fs.rmSync(path, { force: true });
      if (codeOf(thrown) !== "EEXIST") throw thrown;
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }
}

/**
 * Writes `bytes` under the name of `path` with a suffix: beside it, or else in the home or the temporary folder.
 * Gives the copy's path. If no folder will take it, the first one's refusal is thrown.
 */
export function writeSpareCopy(path: string, suffix: string, bytes: Uint8Array): string {
  const name = stemOf(path) + suffix;
  let refusal: unknown;
  for (const folder of [() => dirname(path), homedir, tmpdir]) {
    try {
      return writeNew(join(folder(), name), bytes);
    } catch (thrown) {
      refusal ??= thrown;
    }
  }
  throw refusal;
}
