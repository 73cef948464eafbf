/**
 * The package's data, read in parts. A file stays open, so that all its parts are of one release even if the package is
 * upgraded meanwhile.
 */
import { fstatSync, openSync, readSync } from "node:fs";
import type { OpenFile } from "../../engine/platform.ts";

const [HEAD, TAIL] = ['export default "', '";\n'];
/** A group is four characters of base 64, for three bytes. This many fit the processor's cache. */
const GROUPS = 1 << 14;

export function openFile(path: string): OpenFile {
  const file = openSync(path, "r");
  return {
    length: fstatSync(file).size,
    read: (start, bytes) => bytes.subarray(0, readSync(file, bytes, 0, bytes.length, start)),
  };
}

/** Bytes as a module that a bundler can take, and that `openModule` reads where it lies. So the package has them once. */
export function moduleOf(bytes: Buffer): string {
  return HEAD + bytes.toString("base64") + TAIL;
}

export function openModule(path: string): OpenFile {
  const file = openSync(path, "r");
  const chunk = Buffer.allocUnsafeSlow(4 * GROUPS);
  /** Leaves the bytes of some groups at the start of `chunk`, and gives their number. */
  const decode = (first: number, count: number): number => {
    const size = readSync(file, chunk, 0, 4 * Math.min(count, GROUPS), HEAD.length + 4 * first);
    return chunk.write(chunk.toString("latin1", 0, size), "base64");
  };
  const last = Math.max(0, ((fstatSync(file).size - HEAD.length - TAIL.length) >> 2) - 1);
  const length = 3 * last + decode(last, 1);
  return {
    length,
    read(start, bytes) {
      const end = Math.min(start + bytes.length, length);
      let at = start;
      while (at < end) {
        const [first, skipped] = [Math.floor(at / 3), at % 3];
        const size = Math.min(decode(first, Math.ceil(end / 3) - first) - skipped, end - at);
        if (size <= 0) break;
        at += chunk.copy(bytes, at - start, skipped, skipped + size);
      }
      return bytes.subarray(0, at - start);
    },
  };
}
