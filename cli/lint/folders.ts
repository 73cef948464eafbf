/** Where a path stands among folders. Every path here is absolute, and resolved. */
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** Node's `relative` resolves both paths first, which for thousands of files is slow. */
function wayFrom(folder: string, path: string): string {
  return path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path);
}

export function isWithin(folder: string, path: string): boolean {
  const way = wayFrom(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/** The folder whose project files and ignore rules also hold for `folder`. None is above a repository. */
export function enclosing(folder: string): string | undefined {
  return dirname(folder) === folder || isRepository(folder) ? undefined : dirname(folder);
}

/** `folder` and those that enclose it, the outermost first. */
export function lineage(folder: string): string[] {
  const outer = enclosing(folder);
  return outer === undefined ? [folder] : [...lineage(outer), folder];
}

/** With forward slashes, as patterns and reports have them on every system. */
export function slashed(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** A path as the user would write it from here. */
export function nameOf(path: string): string {
  return slashed(isWithin(process.cwd(), path) ? wayFrom(process.cwd(), path) || "." : path);
}
