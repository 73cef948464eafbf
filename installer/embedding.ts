/** What the Go module and the Rust crate share: each puts the C library and its host within its user's program. */
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type File, placeAll, textFile } from "./files.ts";
import type { Installation } from "./installation.ts";
import { publicVersion } from "./metadata.ts";
import { noticesOf } from "./notices.ts";

/** The name of the folder in which a program unpacks `files`. No other files ever have it. */
export function unpackedName({ metadata }: Installation, files: readonly File[]): string {
  const hash = createHash("sha256");
  for (const { path, contents, isExecutable } of files)
    hash.update(JSON.stringify([path, contents.length, isExecutable])).update(contents);
  return `${publicVersion(metadata)}-${hash.digest("hex").slice(0, 16)}`;
}

export function unpackedMode({ isExecutable }: File): string {
  return isExecutable ? "0o700" : "0o600";
}

/** A string literal in ASCII. `escape` is given the digits of a character's code, in hexadecimal. */
export function literal(text: string, escape: (digits: string) => string): string {
  return `"${text.replace(/[^ -~]|["\\]/gu, (character) => escape((character.codePointAt(0) ?? 0).toString(16)))}"`;
}

export function packagedSource({ runtime }: Installation, path: string): string {
  return readFileSync(join(runtime, "packaged", path), "utf8");
}

export function readmeFile({ metadata: { readme } }: Installation): File {
  return textFile(`README${readme.extension}`, readme.text);
}

/** All the notices, in `licenses/`. */
export function noticeFiles(stage: Installation): File[] {
  return noticesOf(stage).map((file) => ({ ...file, path: `licenses/${file.path}` }));
}

/** Each of the package's folders is replaced whole. What else is there, such as Git's own, stays. */
export function writeTree(folder: string, files: readonly File[]): void {
  for (const top of new Set(files.map(({ path }) => path.split("/")[0])))
    rmSync(join(folder, top), { recursive: true, force: true });
  placeAll(folder, files);
}
