/**
 * A lock between processes, which Node has no call for.
 *
 * The lock is a folder beside the file, holding one file named for its owner. It is taken by renaming a
 * folder that already has that file, which succeeds only while the lock is absent or empty. A dead owner's
 * lock is broken by deleting just that owner's file, so two processes that both find it dead cannot
 * delete each other's.
 */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { followLinks, uniqueName } from "./atomic-file.ts";
import { codeOf, unlessRefused } from "./system-error.ts";

/** A save takes milliseconds. An owner this old is stuck, or on another machine and gone. */
const STALE_MS = 10_000;
const PATIENCE_MS = 30_000;
/** The last is what Windows says, and what a sticky folder says of another user's lock. */
const TAKEN = ["ENOTEMPTY", "EEXIST", "EPERM"];

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Runs a step that another process may have done, or undone, first. */
function racing(step: () => void): void {
  try {
    step();
  } catch (thrown) {
    if (!["ENOENT", ...TAKEN].includes(codeOf(thrown) ?? "")) throw thrown;
  }
}

/** Processes that agree on this can see each other's ids. */
function processSpace(): string {
  try {
    return (
      fs.readFileSync("/proc/sys/kernel/random/boot_id", "latin1") + fs.readlinkSync("/proc/self/ns/pid")
    );
  } catch {
    return "";
  }
}

function isDead(owner: string, name: string): boolean {
  if (Date.now() - fs.statSync(owner).mtimeMs > STALE_MS) return true;
  const space = processSpace();
  if (!space || fs.readFileSync(owner, "latin1") !== space) return false;
  try {
    process.kill(parseInt(name, 10), 0);
    return false;
  } catch (thrown) {
    return codeOf(thrown) === "ESRCH";
  }
}

function breakIfDead(lock: string): void {
  for (const name of fs.readdirSync(lock))
    if (isDead(join(lock, name), name)) fs.unlinkSync(join(lock, name));
  fs.rmdirSync(lock);
}

/** False if the folder takes no new file. */
function acquire(lock: string, name: string): boolean {
  const prepared = `${lock}.${name}`;
  if (!unlessRefused(() => fs.mkdirSync(prepared))) return false;
  try {
    // Whoever shares the folder must be able to break the lock.
    const { gid, mode } = fs.statSync(dirname(lock));
    const hasGroup = unlessRefused(() => fs.chownSync(prepared, -1, gid));
    unlessRefused(() => fs.chmodSync(prepared, 0o755 | (mode & (hasGroup ? 0o022 : 0o002))));
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; sleep(1 + 9 * Math.random())) {
      fs.writeFileSync(join(prepared, name), processSpace());
      try {
        fs.renameSync(prepared, lock);
        return true;
      } catch (thrown) {
        if (!TAKEN.includes(codeOf(thrown) ?? "")) throw thrown;
      }
      racing(() => breakIfDead(lock));
    }
    throw new Error(`Another program has held its lock, ${lock}, for too long.`);
  } finally {
    fs.rmSync(prepared, { recursive: true, force: true });
  }
}

/** In a folder that takes no lock, `work` runs without one. A file there is written in place, where appends need none. */
export function withLock(path: string, work: () => void): void {
  const target = followLinks(path);
  if (fs.statSync(target, { throwIfNoEntry: false })?.isCharacterDevice()) return work();
  const lock = `${target}.lock`;
  const name = uniqueName();
  if (!acquire(lock, name)) return work();
  try {
    work();
  } finally {
    racing(() => fs.unlinkSync(join(lock, name)));
    racing(() => fs.rmdirSync(lock));
  }
}
