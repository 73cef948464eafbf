/** What is installed, and where. */
import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { writeAtomically } from "../runtime/node/atomic-file.ts";

/** A fault of the machine's, with a message for the user. */
export class InstallError extends Error {}

export interface Installation {
  /** Where the files are written, as an absolute path. */
  readonly prefix: string;
  /** Where they will be used, if a packager is to move them there from DESTDIR. */
  readonly finalPrefix?: string;
  /** The library's name and its C prefix, as its spec has them. */
  readonly name: string;
  readonly cPrefix: string;
  readonly version: string;
  /** More names for the C library, such as that of the library that it replaces. */
  readonly sonames: readonly string[];
  /** The folders of the generator's output, and of the runtime. */
  readonly generated: string;
  readonly runtime: string;
}

/** The places for `--prefix folder`. */
export function prefixesFor(folder: string): Pick<Installation, "prefix" | "finalPrefix"> {
  const [finalPrefix, stage] = [resolve(folder), process.env.DESTDIR];
  return { prefix: stage ? join(resolve(stage), finalPrefix) : finalPrefix, finalPrefix };
}

export function majorOf(version: string): number {
  return Number.parseInt(version, 10) || 0;
}

/** The file's name, and its name within programs. It changes only with a major release. */
export function sonameOf({ name, version }: Installation): string {
  return `lib${name}.so.${majorOf(version)}`;
}

/** The folder of the host's own files. Its script is `dist/host.cjs` there. A later major version leaves the earlier alone. */
export function homeOf({ prefix, name, version }: Pick<Installation, "prefix" | "name" | "version">): string {
  return join(prefix, "lib", majorOf(version) > 1 ? `${name}-${majorOf(version)}` : name);
}

/** A file is replaced in one step, so a program that has the old one open or mapped runs on. */
export function place(path: string, contents: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeAtomically(path, typeof contents === "string" ? Buffer.from(contents) : contents, mode);
}

const BUILD_PRODUCTS = ["__pycache__", "target", "Cargo.lock"];

/** Copies a file, or a folder with all that is in it but what has one of the names in `skipped`. */
export function copy(from: string, to: string, skipped: readonly string[] = BUILD_PRODUCTS): void {
  const status = statSync(from);
  if (!status.isDirectory()) return place(to, readFileSync(from), status.mode | 0o600);
  for (const name of readdirSync(from))
    if (!skipped.includes(name)) copy(join(from, name), join(to, name), skipped);
}
