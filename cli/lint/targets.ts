/** Turns the files, folders and globs of a command line into the files to check, in a fixed order. */
import { type Dirent, readdirSync, type Stats, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { causeOf, codeOf } from "../../runtime/node/system-error.ts";
import { CommandError, userMessage } from "../failure.ts";
import { cannotRead } from "../text-file.ts";
import { isSelected } from "./cspell/config.ts";
import { Exclusions, type Patterns } from "./exclusions.ts";
import { isWithin, lineage, nameOf, slashed } from "./folders.ts";
import { isPresent } from "./project-file.ts";
import type { Projects } from "./project.ts";

export const STANDARD_INPUT = "-";
export const STANDARD_INPUT_NAME = "<stdin>";

export interface Target {
  /** Absolute, or `STANDARD_INPUT`. */
  readonly path: string;
  /** The folder that stands for its project if it has none. */
  readonly origin: string;
  /** Whether the user asked for this very file, or for its kind as `*.docx` does. It is then an error if it is no text. */
  readonly isNamed: boolean;
  /** Whether it can be read only once, as a pipe. */
  readonly isStream?: boolean;
}

/** The part of a folder's tree that is asked for. */
interface Selection {
  readonly depth: number;
  readonly isNamed?: boolean;
  matches(path: string): boolean;
}

const EVERYTHING: Selection = { depth: Infinity, matches: () => true };

export function originOf(folder: string): string {
  return isWithin(process.cwd(), folder) ? process.cwd() : folder;
}

function statusOf(given: string): Stats | undefined {
  try {
    return statSync(given);
  } catch (thrown) {
    const isAbsent = ["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(codeOf(thrown) ?? "");
    if (isAbsent && picomatch.scan(slashed(given)).isGlob) return undefined;
    throw cannotRead(given, thrown);
  }
}

export class TargetFinder {
  private readonly found = new Map<string, Target>();
  /** The files of each folder that was given whole, so that they need not be listed again. */
  readonly listings = new Map<string, readonly string[]>();
  private listing: string[] = [];
  private most = Infinity;

  /** `onError` hears of each path that can not be read. The rest are still found. */
  constructor(
    private readonly projects: Projects,
    private readonly exclude: Patterns,
    private readonly onError: (message: string) => void,
  ) {}

  /** With `forcesExclusion`, a path is passed over even though it is named, if a walk would pass over it. */
  find(paths: readonly string[], forcesExclusion = false): Target[] {
    for (const given of paths) this.trying(() => this.add(given, forcesExclusion));
    return [...this.found.values()];
  }

  /** What is checked when no path is given: the current folder, or the `files` of cspell's settings. */
  findHere(forcesExclusion: boolean): Target[] {
    const targets = this.find(["."], forcesExclusion);
    const selected = targets.filter(({ path }) => isSelected(this.projects.of(process.cwd()).cspell, path));
    if (selected.length === 0 && targets.length > 0)
      this.onError(
        `No file here matches the "files" of cspell's settings. To check this folder, give "." as its path.`,
      );
    return selected;
  }

  /** The files that a walk finds, unless there are more than `most`. */
  filesIn(folder: string, depth: number, most: number): string[] | undefined {
    this.most = most;
    this.trying(() => this.walkFrom(folder, { ...EVERYTHING, depth }));
    return this.found.size > most ? undefined : [...this.found.keys()];
  }

  /** Whether a walk from the top of its project would pass over it. */
  excludes(path: string, isFolder = false): boolean {
    const origin = originOf(dirname(path));
    const folders = lineage(dirname(path));
    const top = this.projects.of(dirname(path)).root ?? origin;
    let rules = Exclusions.around(folders[0], origin, this.exclude);
    return folders.some((folder, index) => {
      rules = rules.entering(folder, this.projects.of(folder));
      const [next, isNextFolder] = index + 1 < folders.length ? [folders[index + 1], true] : [path, isFolder];
      return (isWithin(top, folder) || isWithin(origin, folder)) && rules.excludes(next, isNextFolder);
    });
  }

  private trying(work: () => void): void {
    try {
      work();
    } catch (thrown) {
      this.onError(userMessage(thrown));
    }
  }

  private add(given: string, forcesExclusion: boolean): void {
    const path = given === STANDARD_INPUT ? given : resolve(given);
    const status = given === STANDARD_INPUT ? undefined : statusOf(given);
    if (forcesExclusion && status && this.excludes(path, status.isDirectory())) return;
    this.listing = [];
    if (status?.isDirectory()) {
      this.walkFrom(path, EVERYTHING);
      this.listings.set(path, this.listing);
    } else if (status?.isCharacterDevice()) throw cannotRead(given, "It is a device.");
    else if (status || given === STANDARD_INPUT)
      this.found.set(path, {
        path,
        origin: originOf(dirname(resolve(given))),
        isNamed: true,
        isStream: !status?.isFile(),
      });
    else this.addGlob(given);
  }

  private addGlob(given: string): void {
    // Where a backslash parts folders, it escapes nothing.
    const { base, glob, negated } = picomatch.scan(slashed(given), { unescape: true });
    if (negated) throw new CommandError(`To leave files out, give --exclude, not "${given}".`);
    const top = resolve(base);
    const isMatch = picomatch(glob, { dot: true });
    let matched = 0;
    const matches = (path: string): boolean => isMatch(slashed(relative(top, path))) && ++matched > 0;
    const depth = glob.includes("**") ? Infinity : glob.split("/").length;
    if (isPresent(top)) this.walkFrom(top, { depth, matches, isNamed: /\.[^*/]+$/.test(glob) });
    if (matched === 0) throw new CommandError(`No file matches "${given}".`);
  }

  private walkFrom(top: string, selection: Selection): void {
    const folders = lineage(top);
    const rules = folders
      .slice(0, -1)
      .reduce(
        (outer, folder) => outer.entering(folder, this.projects.of(folder)),
        Exclusions.around(folders[0], originOf(top), this.exclude),
      );
    this.walk(top, rules, selection);
  }

  /** Links are not followed: one may lead round in a circle, or out of the project. */
  private walk(folder: string, outer: Exclusions, selection: Selection): void {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (thrown) {
      throw new CommandError(`The folder "${nameOf(folder)}" can not be read. ${causeOf(thrown)}`);
    }
    const rules = outer.entering(folder, this.projects.of(folder));
    for (const entry of entries) {
      if (this.found.size > this.most) return;
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      if (isFolder ? selection.depth <= 1 : !entry.isFile()) continue;
      if (rules.excludes(path, isFolder)) continue;
      if (isFolder) this.trying(() => this.walk(path, rules, { ...selection, depth: selection.depth - 1 }));
      else if (selection.matches(path)) {
        this.listing.push(path);
        const { isNamed = false } = selection;
        if (!this.found.has(path) || isNamed) this.found.set(path, { path, origin: outer.origin, isNamed });
      }
    }
  }
}
