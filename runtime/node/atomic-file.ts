import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

const MAX_LINKS = 40;
/** In characters, of up to four bytes. With a suffix, it is still a name that every file system takes. */
const LONGEST_STEM = 50;

/** The start of a file's name, from which that of a file to go with it can be made. */
export function stemOf(path: string): string {
  return [...basename(path)].slice(0, LONGEST_STEM).join("");
}

/** A name that no other process or thread is using. */
export function uniqueName(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2)}`;
}

/** The file that `path` stands for, even if a link points at one that is not there yet. */
export function followLinks(path: string): string {
  for (
    let links = 0;
    links < MAX_LINKS && fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    links++
  ) {
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path));
  }
  return path;
}

export interface Ownership {
  readonly mode: number;
  readonly uid?: number;
  readonly gid?: number;
}

function own(descriptor: number, wanted: Ownership): void {
  const made = fs.fstatSync(descriptor);
  const { mode, uid = made.uid, gid = made.gid } = wanted;
  if (uid !== made.uid || gid !== made.gid) fs.fchownSync(descriptor, uid, gid);
  fs.fchmodSync(descriptor, mode);
}

/** Puts a new file in the place of `target`, with a mode less the umask, or with exactly an `Ownership`. */
export function renameOver(target: string, bytes: Uint8Array, wanted: Ownership | number): void {
  const temporary = join(dirname(target), `.${stemOf(target)}.${uniqueName()}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", typeof wanted === "number" ? wanted : 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (typeof wanted !== "number") own(descriptor, wanted);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (thrown) {
    fs.rmSync(temporary, { force: true });
    throw thrown;
  }
}

/**
 * Replaces a file in one step: whatever happens, it has either all of its old bytes or all of the new. It
 * keeps its mode, and under root its owner, and a symbolic link to it stays a link. A new file gets `mode`.
 */
export function writeAtomically(path: string, bytes: Uint8Array, mode = 0o666): void {
  const target = followLinks(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (!old) return renameOver(target, bytes, mode);
  // Renaming over /dev/null, which people give as a personal file, would replace the device.
  if (!old.isFile()) return fs.writeFileSync(target, bytes);
  fs.accessSync(target, fs.constants.W_OK);
  renameOver(target, bytes, process.getuid?.() === 0 ? old : { mode: old.mode });
}
