/** Brings an output folder in line with what was generated, touching as little as it can. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GenerationError } from "../diagnostics.ts";
import type { GeneratedFile } from "../targets/target.ts";
import { MARK } from "./finish.ts";

export type Change =
  | { readonly action: "write"; readonly path: string; readonly text: string }
  | { readonly action: "remove"; readonly path: string };

const MARK_REACH = 200;

function filesBeneath(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    // Cargo builds beside its sources.
    if (entry.name === "target") return [];
    return entry.isDirectory() ? filesBeneath(path) : [path];
  });
}

/** What differs. It throws if that would replace a file that someone wrote by hand. */
export function planChanges(folder: string, files: readonly GeneratedFile[]): Change[] {
  // A checkout on Windows may have converted the line ends.
  const existing = new Map(
    filesBeneath(folder).map((path) => [path, readFileSync(path, "utf8").replaceAll("\r\n", "\n")]),
  );
  const handWritten = (path: string): boolean =>
    existing.get(path)?.slice(0, MARK_REACH).includes(MARK) === false;
  const wanted = new Map(files.map(({ path, text }) => [join(folder, path), text]));

  const inTheWay = [...wanted.keys()].filter(handWritten);
  if (inTheWay.length > 0) {
    throw new GenerationError(
      inTheWay.map((path) => `${path}: It lacks the mark "${MARK}", so it is not replaced. Move it away.`),
    );
  }
  return [
    ...[...wanted]
      .filter(([path, text]) => existing.get(path) !== text)
      .map(([path, text]): Change => ({ action: "write", path, text })),
    ...[...existing.keys()]
      .filter((path) => !wanted.has(path) && !handWritten(path))
      .map((path): Change => ({ action: "remove", path })),
  ];
}

export function applyChanges(changes: readonly Change[]): void {
  for (const change of changes) {
    const folder = dirname(change.path);
    if (change.action === "write") {
      mkdirSync(folder, { recursive: true });
      writeFileSync(change.path, change.text);
    } else {
      rmSync(change.path);
      if (readdirSync(folder).length === 0) rmdirSync(folder);
    }
  }
}
