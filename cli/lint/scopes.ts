/**
 * Which files have a say in a file's findings: those of its project, whether or not they are being checked. So its
 * findings are the same alone and among others. Where a project is too large to read for the sake of one file, the
 * outermost folder around the file that is not takes its place.
 */
import { dirname } from "node:path";
import { isWithin } from "./folders.ts";
import type { Projects } from "./project.ts";
import { STANDARD_INPUT, type Target, TargetFinder } from "./targets.ts";

const MOST_FILES = 10_000;
const MOST_LINKED = 100_000;

export interface Scope {
  /** The same for the same folder, each time that it is listed. */
  readonly name: string;
  readonly paths: ReadonlySet<string>;
}

const ALONE: Scope = { name: "", paths: new Set() };

export class Scopes {
  /** By folder. Nothing for one that is too large. */
  private readonly whole = new Map<string, Scope | undefined>();
  private readonly known = new Map<string, Scope>();

  constructor(
    private readonly projects: Projects,
    private readonly exclude: readonly string[],
    private readonly listings: ReadonlyMap<string, readonly string[]> = new Map(),
  ) {}

  of({ path, origin }: Pick<Target, "path" | "origin">): Scope {
    const folder = path === STANDARD_INPUT ? origin : dirname(path);
    try {
      const { root } = this.projects.of(folder);
      return path === STANDARD_INPUT && root === undefined ? ALONE : this.under(root ?? origin, folder);
    } catch {
      // A faulty project file is told of when its documents are checked.
      return ALONE;
    }
  }

  /** The top of a file's project. */
  topOf({ path, origin }: Target): string {
    return this.projects.of(dirname(path)).root ?? origin;
  }

  /** The files that may link to each other, whether or not they are checked, unless they are too many. */
  linkedIn(top: string): string[] | undefined {
    return new TargetFinder(this.projects, undefined, () => {}).filesIn(top, Infinity, MOST_LINKED);
  }

  private under(top: string, folder: string): Scope {
    const key = `${top}\0${folder}`;
    let scope = this.known.get(key);
    if (!scope) this.known.set(key, (scope = this.around(top, folder) ?? this.listed(folder, 1) ?? ALONE));
    return scope;
  }

  private around(top: string, folder: string): Scope | undefined {
    const outer = folder !== top && isWithin(top, folder) ? this.around(top, dirname(folder)) : undefined;
    if (!outer && !this.whole.has(folder)) this.whole.set(folder, this.listed(folder, Infinity));
    return outer ?? this.whole.get(folder);
  }

  private listed(folder: string, depth: number): Scope | undefined {
    const known = depth === Infinity ? this.listings.get(folder) : undefined;
    const paths =
      known ?? new TargetFinder(this.projects, this.exclude, () => {}).filesIn(folder, depth, MOST_FILES);
    return paths && paths.length <= MOST_FILES
      ? { name: `${depth} ${folder}`, paths: new Set(paths) }
      : undefined;
  }
}
