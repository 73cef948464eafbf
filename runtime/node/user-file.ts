/**
 * Saves a file that belongs to a user, who may have linked it, shared it with a group or mounted it.
 *
 * A new file renamed over the old is the safest against a crash, so that is tried first. Where it would part the
 * file from its other names or change its owner, or where the folder or a mount forbids it, the file is written
 * in place. A copy of its old bytes is then kept until the new ones are safe, and a write that fails is undone.
 */
import * as fs from "node:fs";
import { followLinks, renameOver, writeAtomically } from "./atomic-file.ts";
import { writeSpareCopy } from "./spare-copy.ts";
import { causeOf, unlessRefused } from "./system-error.ts";

const PRIVATE = 0o600;
const OWNER_BITS = 0o700;
const PERMISSION_BITS = 0o777;

function withOpen(path: string, flags: string, work: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags, PRIVATE);
  try {
    work(descriptor);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The system keeps appends apart, so this loses nothing even to a writer that holds no lock. */
function appendInPlace(path: string, bytes: Uint8Array): void {
  withOpen(path, "a", (descriptor) => {
    const { size } = fs.fstatSync(descriptor);
    let written = 0;
    try {
      while (written < bytes.length) written += fs.writeSync(descriptor, bytes, written);
      // A network drive may tell only now that it has no room.
      fs.fsyncSync(descriptor);
    } catch (thrown) {
      if (fs.fstatSync(descriptor).size === size + written) fs.ftruncateSync(descriptor, size);
      throw thrown;
    }
  });
}

/** A file is cut to its length last, so that all of its room is still there if the old bytes must go back. */
function overwrite(path: string, bytes: Uint8Array): void {
  withOpen(path, "r+", (descriptor) => {
    fs.writeFileSync(descriptor, bytes);
    fs.fsyncSync(descriptor);
    fs.ftruncateSync(descriptor, bytes.length);
  });
}

/** Whether the file has its `old` bytes again. Writing them may fail at the same place as before, and yet be enough. */
function restored(path: string, old: Uint8Array): boolean {
  try {
    overwrite(path, old);
    return true;
  } catch {
    return hasBytes(path, old);
  }
}

export function hasBytes(path: string, bytes: Uint8Array): boolean {
  try {
    return fs.readFileSync(path).equals(bytes);
  } catch {
    return false;
  }
}

function overwriteInPlace(path: string, bytes: Uint8Array): void {
  const old = fs.readFileSync(path);
  const copy = writeSpareCopy(path, ".original", old);
  try {
    overwrite(path, bytes);
  } catch (thrown) {
    if (!restored(path, old))
      throw new Error(`${causeOf(thrown)} It may be damaged. What it had before is in "${copy}".`);
    fs.rmSync(copy);
    throw thrown;
  }
  fs.rmSync(copy);
}

/** False, with nothing changed, if a new file could not be all that the old one is. */
function replaced(target: string, old: fs.Stats, contents: () => Uint8Array): boolean {
  fs.accessSync(target, fs.constants.W_OK);
  return old.nlink === 1 && unlessRefused(() => renameOver(target, contents(), old));
}

export function saveFile(path: string, bytes: Uint8Array): void {
  const target = followLinks(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (!old?.isFile()) writeAtomically(target, bytes);
  else if (!replaced(target, old, () => bytes)) overwriteInPlace(target, bytes);
}

/** Makes an empty file that just the readers of another can read. If it can not have their group, only its owner can. */
function createLike(target: string, { uid, gid, mode }: fs.Stats): void {
  withOpen(target, "wx", (descriptor) => {
    const hasGroup =
      unlessRefused(() => fs.fchownSync(descriptor, uid, gid)) ||
      unlessRefused(() => fs.fchownSync(descriptor, -1, gid));
    if (hasGroup) fs.fchmodSync(descriptor, (mode & PERMISSION_BITS) | PRIVATE);
  });
}

/** Takes from the file at `path`, if there is one, every permission that the one at `model` does not give. */
export function restrictLike(path: string, model: string): void {
  const [own, limit] = [path, model].map((each) => fs.statSync(each, { throwIfNoEntry: false }));
  if (!own?.isFile() || !limit?.isFile()) return;
  const hasGroup = own.gid === limit.gid || unlessRefused(() => fs.chownSync(path, -1, limit.gid));
  const others = limit.mode & 0o007;
  const allowed = OWNER_BITS | (hasGroup ? limit.mode & 0o070 : others << 3) | others;
  if (own.mode & PERMISSION_BITS & ~allowed) unlessRefused(() => fs.chmodSync(path, own.mode & allowed));
}

/** Adds `bytes` to the end of a file. One that is not there yet gets the owner and mode of the file `model`. */
export function appendToFile(path: string, bytes: Uint8Array, model?: string): void {
  const target = followLinks(path);
  const like = model === undefined ? undefined : fs.statSync(model, { throwIfNoEntry: false });
  // What is meant for /dev/null has no place beside it either.
  if (like?.isCharacterDevice()) return;
  if (like && !fs.existsSync(target)) createLike(target, like);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (!old?.isFile()) writeAtomically(target, bytes);
  else if (!replaced(target, old, () => Buffer.concat([fs.readFileSync(target), bytes])))
    appendInPlace(target, bytes);
}
