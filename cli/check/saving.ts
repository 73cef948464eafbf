/** Puts corrections into a file, or somewhere else if they can not go there. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { uniqueName, writeAtomically } from "../../runtime/node/atomic-file.ts";
import { writeSpareCopy } from "../../runtime/node/spare-copy.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { hasBytes, saveFile } from "../../runtime/node/user-file.ts";
import { Positions } from "../../runtime/text/positions.ts";
import { CommandError } from "../failure.ts";
import { printable } from "../output.ts";
import type { TextFile } from "../text-file.ts";
import type { Edit } from "./proofreading.ts";

const PRIVATE = 0o600;

export interface Replacement {
  readonly offset: number;
  readonly length: number;
  readonly text: string;
}

/** What is between the edits is copied and never decoded, so it stays as it was even where it is damaged. */
export function correctedBytes(
  { bytes, text, encoding }: TextFile,
  edits: readonly Replacement[],
): Uint8Array {
  const positions = new Positions(text, encoding.measure);
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (const { offset, length, text: replacement } of edits) {
    pieces.push(bytes.subarray(copied, positions.offsetOf(offset)), encoding.encode(replacement));
    copied = positions.offsetOf(offset + length);
  }
  return Buffer.concat([...pieces, bytes.subarray(copied)]);
}

export function cannotWrite(path: string, thrown: unknown): CommandError {
  return new CommandError(`The file "${path}" can not be written. ${causeOf(thrown)}`);
}

export function changedMeanwhile(path: string): CommandError {
  return new CommandError(`The file "${path}" was changed by another program, and is left as that has it.`);
}

/** Finds out before the user has done any work. A backup also takes the right to write in the folder. */
export function expectWritable(path: string, keepsBackup: boolean): void {
  try {
    for (const each of keepsBackup ? [path, dirname(path)] : [path]) fs.accessSync(each, fs.constants.W_OK);
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
}

/** Whatever has the name is replaced, not written through, since it may be a link or be readable by others. */
function writeBackup(path: string, bytes: Uint8Array): void {
  const backup = `${path}.bak`;
  const temporary = join(dirname(path), `.${uniqueName()}.bak`);
  try {
    writeAtomically(temporary, bytes, PRIVATE);
    fs.chmodSync(temporary, fs.statSync(path).mode & 0o777);
    fs.renameSync(temporary, backup);
  } catch (thrown) {
    fs.rmSync(temporary, { force: true });
    throw cannotWrite(backup, thrown);
  }
}

export function save(path: string, original: Uint8Array, corrected: Uint8Array, keepsBackup: boolean): void {
  if (!hasBytes(path, original)) throw changedMeanwhile(path);
  if (keepsBackup) writeBackup(path, original);
  try {
    saveFile(path, corrected);
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
}

/** Keeps the user's work when `path` can not have it. Gives the lines that say where it is. */
export function rescue(path: string, corrected: Uint8Array, edits: readonly Edit[]): string[] {
  try {
    return [printable(`The corrected text is in "${writeSpareCopy(path, ".corrected", corrected)}".`)];
  } catch {
    const listed = edits.map(({ misspelling: { line, column, word }, text }) =>
      printable(`${path}:${line}:${column}: ${word} -> ${text}`),
    );
    return ["No copy could be written either. These were the corrections:", ...listed];
  }
}
