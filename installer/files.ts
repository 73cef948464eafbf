/** Reading and writing the files of an installation or a package. */
import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { writeAtomically } from "../runtime/node/atomic-file.ts";

export interface File {
  /** Relative, with "/" between its parts. */
  readonly path: string;
  readonly contents: Uint8Array;
  readonly isExecutable?: boolean;
}

/** A file is replaced in one step, so a program that has the old one open or mapped runs on. */
export function place(path: string, contents: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeAtomically(path, typeof contents === "string" ? Buffer.from(contents) : contents, mode);
}

export function placeAll(folder: string, files: readonly File[]): void {
  for (const { path, contents, isExecutable } of files)
    place(join(folder, path), contents, isExecutable ? 0o777 : 0o666);
}

const BUILD_PRODUCTS = ["__pycache__", "target", "Cargo.lock"];

/** Copies a file, or a folder with all that is in it but what has one of the names in `skipped`. */
export function copy(from: string, to: string, skipped: readonly string[] = BUILD_PRODUCTS): void {
  const status = statSync(from);
  if (!status.isDirectory()) return place(to, readFileSync(from), status.mode | 0o600);
  for (const name of readdirSync(from))
    if (!skipped.includes(name)) copy(join(from, name), join(to, name), skipped);
}

/** The file `source`, as `path`. For a folder, those within it whose paths are `wanted`, in order. */
export function filesIn(source: string, path = "", wanted: (path: string) => boolean = () => true): File[] {
  const status = statSync(source);
  if (status.isDirectory())
    return readdirSync(source)
      .sort()
      .flatMap((name) => filesIn(join(source, name), posix.join(path, name), wanted));
  return wanted(path)
    ? [{ path, contents: readFileSync(source), isExecutable: (status.mode & 0o100) !== 0 }]
    : [];
}

export function textFile(path: string, text: string): File {
  return { path, contents: Buffer.from(text) };
}
